package share

import (
	"bytes"
	"crypto/ecdh"
	stdmlkem "crypto/mlkem"
	"crypto/mlkem/mlkemtest"
	"crypto/sha3"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"testing"
)

func seeded(name string, n int) *Seeds {
	b := sha3.SumSHAKE256(fmt.Append(nil, name, n), 128)
	return &Seeds{[64]byte(b), [32]byte(b[64:]), [32]byte(b[96:])}
}

func TestAgreesWithStandardLibrary(t *testing.T) {
	for n := range 100 {
		same := func(what string, got []byte, want ...[]byte) {
			if !bytes.Equal(got, slices.Concat(want...)) {
				t.Fatalf("seed %d: the %s differs", n, what)
			}
		}
		i, r := seeded("initiator", n), seeded("responder", n)
		dk := must(stdmlkem.NewDecapsulationKey768(i.KeyGen[:]))
		skI, skR := must(ecdh.X25519().NewPrivateKey(i.X25519[:])), must(ecdh.X25519().NewPrivateKey(r.X25519[:]))
		kpq, c, err := mlkemtest.Encapsulate768(dk.EncapsulationKey(), r.Encaps[:])
		both := slices.Concat(must(kpq, err), must(skI.ECDH(skR.PublicKey())))

		offer, private := Offer([]byte("before"), true, true, i)
		same("offer", offer, []byte("before"), dk.EncapsulationKey().Bytes(), skI.PublicKey().Bytes())
		answer, secrets, err := Answer([]byte("before"), dk.EncapsulationKey().Bytes(), skI.PublicKey().Bytes(), r)
		same("answer", must(answer, err), []byte("before"), c, skR.PublicKey().Bytes())
		same("responder's secret", both, secrets.PQ, secrets.EC)
		secrets = must(private.Open(c, skR.PublicKey().Bytes()))
		same("initiator's secret", both, secrets.PQ, secrets.EC)

		c[n] ^= 1
		same("implicit rejection", must(private.Open(c, nil)).PQ, must(dk.Decapsulate(c)))
	}
}

// Arbitrary strings land on the twist half of the time. The rest lie around 0 and p, with the top bit clear and set.
func TestX25519OnAnyString(t *testing.T) {
	var points [][]byte
	for n := range 32 {
		small, large := make([]byte, 32), bytes.Repeat([]byte{0xff}, 32)
		small[0], large[0] = byte(n), byte(0xe0+n)
		points = append(points, small, large, seeded("point", n).X25519[:])
	}
	seeds, refused := seeded("initiator", 0), 0
	_, private := Offer(nil, false, true, seeds)
	sk := must(ecdh.X25519().NewPrivateKey(seeds.X25519[:]))
	for _, point := range points {
		for range 2 {
			point[31] ^= 0x80
			want, wantErr := sk.ECDH(must(ecdh.X25519().NewPublicKey(point)))
			got, err := private.Open(nil, point)
			if !bytes.Equal(got.EC, want) || errors.Is(err, errLowOrder) != (wantErr != nil) {
				t.Errorf("%x: got %x (%v), want %x (%v)", point, got.EC, err, want, wantErr)
			}
			if err != nil {
				refused++
			}
		}
	}
	if refused != 10 {
		t.Errorf("refused %d strings, want 0, 1, p-1, p and p+1 twice each", refused)
	}
}

// This fails if a new circl moves its secrets to where Wipe does not look.
func TestWipeReachesIntoCircl(t *testing.T) {
	_, private := Offer(nil, true, true, seeded("initiator", 0))
	dk := reflect.ValueOf(private.dk).Elem()
	var pointers []string
	for field := range dk.Type().Fields() {
		if field.Type.Kind() != reflect.Array {
			pointers = append(pointers, field.Name)
		}
	}
	if !slices.Equal(pointers, []string{"sk", "pk"}) {
		t.Fatalf("circl's private key now points to %v", pointers)
	}
	parts := map[string]reflect.Value{"secret vector": dk.FieldByName("sk").Elem(), "ML-KEM key": dk, "Private": reflect.ValueOf(private).Elem()}
	for _, wiped := range []bool{false, true} {
		for name, part := range parts {
			if part.IsZero() != wiped {
				t.Errorf("wiped: %t, but the %s is zero: %t", wiped, name, !wiped)
			}
		}
		private.Wipe()
	}
	(*Private)(nil).Wipe()
}

func TestRefusedPointClearsKpq(t *testing.T) {
	kpq := []byte{1}
	s := Secrets{PQ: kpq}
	_, private := Offer(nil, false, true, seeded("initiator", 0))
	if err := s.agree(&private.sk, make([]byte, X25519Size)); !errors.Is(err, errLowOrder) || kpq[0] != 0 {
		t.Errorf("error %v, Kpq %x", err, kpq)
	}
}

func TestSeeds(t *testing.T) {
	var a, b Seeds
	a.Draw()
	b.Draw()
	if a.KeyGen == b.KeyGen || a.Encaps == b.Encaps || a.X25519 == b.X25519 {
		t.Error("two draws have a field in common")
	}
	if a.Wipe(); a != (Seeds{}) {
		t.Error("Wipe left something")
	}
}
