package kex_test

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha3"
	"hash"
	"testing"

	"github.com/cloudflare/circl/dh/x25519"
	"github.com/cloudflare/circl/kem/mlkem/mlkem768"
)

// BenchmarkHandshake runs both parties, on the hybrid suite.
func BenchmarkHandshake(b *testing.B) {
	for _, s := range schedules {
		c := config(s)
		b.Run(s.String(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				check(b, run(c, c, faithful).err)
			}
		})
	}
}

// BenchmarkPrimitives is the floor for a bound handshake: its cryptography and nothing else.
func BenchmarkPrimitives(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		primitives(b)
	}
}

func primitives(t tester) {
	var (
		random               [160]byte
		transcript           [2354]byte
		input                [124]byte
		pkI, pkR, kec        x25519.Key
		received             mlkem768.PublicKey
		skI, skR             = (*x25519.Key)(random[96:]), (*x25519.Key)(random[128:])
		packed, c, kpq, hTau = transcript[:1184], transcript[1184:][:1088], input[:32], input[32:]
	)
	rand.Read(random[:])
	ek, dk := mlkem768.NewKeyFromSeed(random[:64])
	ek.Pack(packed)
	if received.Unpack(packed) != nil {
		t.Fatalf("circl refused its own key")
	}
	received.EncapsulateTo(c, kpq, random[64:96])
	dk.DecapsulateTo(kpq, c)
	x25519.KeyGen(&pkI, skI)
	x25519.KeyGen(&pkR, skR)
	x25519.Shared(&kec, skR, &pkI)
	x25519.Shared(&kec, skI, &pkR)
	for range 2 {
		digest := sha3.Sum256(transcript[:])
		copy(hTau, digest[:])
		mac := hmac.New(func() hash.Hash { return sha3.New256() }, sha3.SumSHAKE256(input[:], 32))
		mac.Write(transcript[:])
		mac.Sum(nil)
	}
}
