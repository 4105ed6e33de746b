package share

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"maps"
	"os"
	"slices"
	"testing"

	"github.com/cloudflare/circl/kem"
	"github.com/cloudflare/circl/kem/mlkem/mlkem1024"
	"github.com/cloudflare/circl/kem/mlkem/mlkem512"
	"github.com/cloudflare/circl/kem/mlkem/mlkem768"

	"github.com/bindery-kex/bindery/internal/fixture"
)

type hexBytes []byte

func (b *hexBytes) UnmarshalText(text []byte) (err error) {
	*b, err = hex.AppendDecode(nil, text)
	return err
}

type nistVector struct {
	TcID                  int
	D, Z, EK, DK, M, C, K hexBytes
}

// An mlkem is the three algorithms of FIPS 203, over bytes.
type mlkem interface {
	keyGen(seed []byte) (ek, dk []byte)
	encaps(ek, m []byte) (c, k []byte)
	decaps(dk, c []byte) (k []byte)
}

// ours goes through the calls that a handshake makes.
type ours struct{}

func (ours) keyGen(seed []byte) (ek, dk []byte) {
	ek, private := Offer(nil, true, false, &Seeds{KeyGen: [64]byte(seed)})
	return ek, must(private.dk.MarshalBinary())
}

func (ours) encaps(ek, m []byte) (c, k []byte) {
	c, secrets, err := Answer(nil, ek, nil, &Seeds{Encaps: [32]byte(m)})
	return c, must(secrets, err).PQ
}

func (ours) decaps(dk, c []byte) []byte {
	key := must(mlkem768.Scheme().UnmarshalBinaryPrivateKey(dk)).(*mlkem768.PrivateKey)
	return must((&Private{dk: key}).Open(c, nil)).PQ
}

// sibling is circl at a level that no suite uses.
type sibling struct{ kem.Scheme }

func (s sibling) keyGen(seed []byte) (ek, dk []byte) {
	public, private := s.DeriveKeyPair(seed)
	return must(public.MarshalBinary()), must(private.MarshalBinary())
}

func (s sibling) encaps(ek, m []byte) (c, k []byte) {
	c, k, err := s.EncapsulateDeterministically(must(s.UnmarshalBinaryPublicKey(ek)), m)
	return c, must(k, err)
}

func (s sibling) decaps(dk, c []byte) []byte {
	return must(s.Decapsulate(must(s.UnmarshalBinaryPrivateKey(dk)), c))
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func (v nistVector) passes(m mlkem, function string) bool {
	switch function {
	case "keyGen":
		ek, dk := m.keyGen(slices.Concat(v.D, v.Z))
		return bytes.Equal(ek, v.EK) && bytes.Equal(dk, v.DK)
	case "encapsulation":
		c, k := m.encaps(v.EK, v.M)
		return bytes.Equal(c, v.C) && bytes.Equal(k, v.K) && bytes.Equal(m.decaps(v.DK, c), k)
	case "decapsulation":
		return bytes.Equal(m.decaps(v.DK, v.C), v.K)
	}
	return false
}

func TestNISTVectors(t *testing.T) {
	levels := map[string]mlkem{
		"ML-KEM-512": sibling{mlkem512.Scheme()}, "ML-KEM-768": ours{}, "ML-KEM-1024": sibling{mlkem1024.Scheme()},
	}
	passed, want := map[string]int{}, map[string]int{}
	for level := range levels {
		want[level+" keyGen"], want[level+" encapsulation"], want[level+" decapsulation"] = 25, 25, 10
	}
	for _, mode := range []string{"keyGen", "encapDecap"} {
		var file struct {
			TestGroups []struct {
				ParameterSet, Function string
				DK                     hexBytes
				Tests                  []nistVector
			}
		}
		if err := json.Unmarshal(must(os.ReadFile(fixture.Data(t, "vectors/ML-KEM-"+mode+"-FIPS203.json"))), &file); err != nil {
			t.Fatal(err)
		}
		for _, group := range file.TestGroups {
			if mode == "keyGen" {
				group.Function = mode
			}
			for _, v := range group.Tests {
				if v.DK == nil {
					v.DK = group.DK
				}
				if v.passes(levels[group.ParameterSet], group.Function) {
					passed[group.ParameterSet+" "+group.Function]++
				} else {
					t.Errorf("%s %s: case %d fails", group.ParameterSet, group.Function, v.TcID)
				}
			}
		}
	}
	if !maps.Equal(passed, want) {
		t.Errorf("passed %v, want %v", passed, want)
	}
}
