// Package share runs the two component key exchanges, ML-KEM-768 (FIPS 203)
// and X25519 (RFC 7748), for kex and kex/edhoc.
//
// Wherever both shares travel together, the ML-KEM one comes first. Callers
// check lengths: a share is either empty or has exactly its size.
package share

import (
	"crypto/rand"
	"errors"
	"reflect"
	"slices"

	"github.com/cloudflare/circl/dh/x25519"
	"github.com/cloudflare/circl/kem/mlkem/mlkem768"
)

// Sizes of the shares on the wire, in bytes.
const (
	EncapsulationKeySize = mlkem768.PublicKeySize
	CiphertextSize       = mlkem768.CiphertextSize
	X25519Size           = x25519.Size
)

// Reasons to refuse a peer's share.
var (
	errModulus  = errors.New("ML-KEM encapsulation key fails the modulus check")
	errLowOrder = errors.New("X25519 share is a point of low order")
)

// Seeds is all the randomness that one party uses in one handshake.
type Seeds struct {
	KeyGen [mlkem768.KeySeedSize]byte           // d ‖ z of FIPS 203, for the initiator
	Encaps [mlkem768.EncapsulationSeedSize]byte // m of FIPS 203, for the responder
	X25519 [x25519.Size]byte                    // the private scalar, before clamping
}

// Draw fills s from crypto/rand, which never fails.
func (s *Seeds) Draw() {
	var b [len(s.KeyGen) + len(s.Encaps) + len(s.X25519)]byte
	rand.Read(b[:])
	n := copy(s.KeyGen[:], b[:])
	n += copy(s.Encaps[:], b[n:])
	copy(s.X25519[:], b[n:])
	clear(b[:])
}

// Wipe clears s.
func (s *Seeds) Wipe() { *s = Seeds{} }

// Secrets holds Kpq and Kec. The secret of an unused component is empty.
type Secrets struct{ PQ, EC []byte }

// Wipe clears s.
func (s Secrets) Wipe() {
	clear(s.PQ)
	clear(s.EC)
}

// Private is what the initiator keeps between its offer and the answer.
type Private struct {
	dk *mlkem768.PrivateKey
	sk x25519.Key
}

// Offer generates the initiator's key pairs and appends [ek] [pk_I] to dst.
func Offer(dst []byte, pq, ec bool, seeds *Seeds) ([]byte, *Private) {
	p := new(Private)
	if pq {
		var ek *mlkem768.PublicKey
		ek, p.dk = mlkem768.NewKeyFromSeed(seeds.KeyGen[:])
		var packed []byte
		dst, packed = extend(dst, EncapsulationKeySize)
		ek.Pack(packed)
	}
	if ec {
		p.sk = seeds.X25519
		dst = appendPublic(dst, &p.sk)
	}
	return dst, p
}

// Answer appends [c] [pk_R] to dst, one for each of ek and pkI that is not
// empty, and returns the responder's secrets.
func Answer(dst, ek, pkI []byte, seeds *Seeds) ([]byte, Secrets, error) {
	var s Secrets
	if len(ek) > 0 {
		var key mlkem768.PublicKey
		if key.Unpack(ek) != nil {
			return nil, Secrets{}, errModulus
		}
		var c []byte
		dst, c = extend(dst, CiphertextSize)
		s.PQ = make([]byte, mlkem768.SharedKeySize)
		key.EncapsulateTo(c, s.PQ, seeds.Encaps[:])
	}
	if len(pkI) > 0 {
		sk := (*x25519.Key)(&seeds.X25519)
		if err := s.agree(sk, pkI); err != nil {
			return nil, Secrets{}, err
		}
		dst = appendPublic(dst, sk)
	}
	return dst, s, nil
}

// Open returns the initiator's secrets, one for each of c and pkR that is not
// empty. The offer must have had that component.
func (p *Private) Open(c, pkR []byte) (Secrets, error) {
	var s Secrets
	if len(c) > 0 {
		s.PQ = make([]byte, mlkem768.SharedKeySize)
		p.dk.DecapsulateTo(s.PQ, c)
	}
	if len(pkR) > 0 {
		if err := s.agree(&p.sk, pkR); err != nil {
			return Secrets{}, err
		}
	}
	return s, nil
}

// Wipe clears p, which may be nil.
func (p *Private) Wipe() {
	if p == nil {
		return
	}
	if p.dk != nil {
		// circl keeps the secret vector behind an unexported pointer and
		// has no call that clears it.
		if vector := reflect.ValueOf(p.dk).Elem().FieldByName("sk"); vector.Kind() == reflect.Pointer {
			reflect.NewAt(vector.Type().Elem(), vector.UnsafePointer()).Elem().SetZero()
		}
		*p.dk = mlkem768.PrivateKey{}
	}
	*p = Private{}
}

// agree sets Kec, or wipes s if the peer's point would make it zero.
func (s *Secrets) agree(sk *x25519.Key, peer []byte) error {
	kec := new(x25519.Key)
	s.EC = kec[:]
	if !x25519.Shared(kec, sk, (*x25519.Key)(peer)) {
		s.Wipe()
		return errLowOrder
	}
	return nil
}

func appendPublic(dst []byte, sk *x25519.Key) []byte {
	dst, pk := extend(dst, X25519Size)
	x25519.KeyGen((*x25519.Key)(pk), sk)
	return dst
}

// extend lengthens b by n bytes and returns the new part as well.
func extend(b []byte, n int) (whole, tail []byte) {
	whole = slices.Grow(b, n)[:len(b)+n]
	return whole, whole[len(b):]
}
