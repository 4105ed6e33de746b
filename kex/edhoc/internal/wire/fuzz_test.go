package wire

import (
	"bytes"
	"crypto/ed25519"
	"testing"
)

var sampleEAD = []EAD{{Label: 0}, {Label: -300, Value: []byte{}}, {Label: 7, Value: []byte("voucher")}}

// sameBytes holds each parser to one encoding per value, and to the size limit.
func sameBytes(t *testing.T, input, again []byte) {
	t.Helper()
	if len(input) > MaxSize || !bytes.Equal(input, again) {
		t.Fatalf("accepted %x, which encodes back to %x", input, again)
	}
}

func FuzzMessage1(f *testing.F) {
	f.Add(Message1{Suites: []int{0}, GX: make([]byte, 32), ConnectionID: []byte{0x2d}}.Encode())
	f.Add(Message1{Method: 3, Suites: []int{-24, 25, 0}, ConnectionID: []byte{0x18}, EAD: sampleEAD}.Encode())
	f.Fuzz(func(t *testing.T, b []byte) {
		if m, err := ParseMessage1(b); err == nil {
			if len(m.Suites) == 0 {
				t.Fatalf("%x selects no suite", b)
			}
			sameBytes(t, b, m.Encode())
		}
	})
}

// FuzzReply covers all that can follow message_1: a ciphertext or an error.
func FuzzReply(f *testing.F) {
	f.Add([]byte(Sequence{}.Bytes(make([]byte, 40))))
	f.Add(Error{Code: CodeUnspecified, Diagnostic: "no"}.Encode())
	f.Add(Error{Code: CodeWrongSuite, Suites: []int{-24, 0}}.Encode())
	f.Add(Error{Code: CodeUnknownCredential}.Encode())
	f.Add([]byte(Sequence{}.Int(-9).Raw(X5T(nil))))
	f.Fuzz(func(t *testing.T, b []byte) {
		if body, err := ParseCiphertext(b); err == nil {
			if IsError(b) {
				t.Fatalf("%x is both a ciphertext and an error", b)
			}
			sameBytes(t, b, Sequence{}.Bytes(body))
		}
		if e, err := ParseError(b); err == nil && e.Code >= CodeUnspecified && e.Code <= CodeUnknownCredential {
			sameBytes(t, b, e.Encode())
		}
	})
}

func FuzzPlaintext(f *testing.F) {
	for message := 2; message <= 4; message++ {
		for _, id := range [][]byte{KID([]byte{1}), KID([]byte("long")), X5T(nil)} {
			f.Add(Plaintext{message, []byte{0x18}, id, make([]byte, ed25519.SignatureSize), sampleEAD}.Encode())
		}
	}
	f.Fuzz(func(t *testing.T, b []byte) {
		for message := 2; message <= 4; message++ {
			if p, err := ParsePlaintext(message, b); err == nil {
				sameBytes(t, b, p.Encode())
				if Supported(p.IDCred) && p.IDCred[0] != 0xa1 {
					t.Fatalf("ID_CRED %x is supported, yet is no map of one entry", p.IDCred)
				}
			}
		}
	})
}

func FuzzCCS(f *testing.F) {
	f.Add(CCS([]byte{1}, make([]byte, ed25519.PublicKeySize)))
	f.Fuzz(func(t *testing.T, b []byte) {
		kid, key, err := ParseCCS(b)
		if err != nil {
			return
		}
		if len(key) != ed25519.PublicKeySize {
			t.Fatalf("%x gave a key of %d bytes", b, len(key))
		}
		if kid2, key2, err := ParseCCS(CCS(kid, key)); err != nil || !bytes.Equal(kid, kid2) || !key.Equal(key2) {
			t.Fatalf("the key of %x does not survive encoding: %v", b, err)
		}
	})
}
