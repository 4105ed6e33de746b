package wire

import (
	"crypto/ed25519"
	"crypto/sha256"
	"errors"
)

// Values from the COSE registries.
const (
	algSHA256Truncated = -15 // SHA-256/64
	thumbprintSize     = 8
	keyTypeOKP         = 1
	curveEd25519       = 6
)

type kidHeader struct {
	KID []byte `cbor:"4,keyasint"`
}

type x5tHeader struct {
	X5T certHash `cbor:"34,keyasint"`
}

type certHash struct {
	_         struct{} `cbor:",toarray"`
	Algorithm int
	Hash      []byte
}

// KID returns the ID_CRED { 4: kid }.
func KID(kid []byte) []byte { return encode(kidHeader{kid}) }

// X5T returns the ID_CRED { 34: [ -15, hash ] } of a DER certificate.
func X5T(der []byte) []byte {
	sum := sha256.Sum256(der)
	return encode(x5tHeader{certHash{Algorithm: algSHA256Truncated, Hash: sum[:thumbprintSize]}})
}

func parseKID(idCred []byte) ([]byte, bool) {
	r := newReader(idCred)
	header := read[kidHeader](r, "kid", dictionary)
	return header.KID, r.end() == nil
}

// Supported reports whether idCred has the form of a [KID] or an [X5T].
func Supported(idCred []byte) bool {
	if _, ok := parseKID(idCred); ok {
		return true
	}
	r := newReader(idCred)
	x5t := read[x5tHeader](r, "x5t", dictionary).X5T
	return r.end() == nil && x5t.Algorithm == algSHA256Truncated && len(x5t.Hash) == thumbprintSize
}

// claims is the part of a CWT Claims Set that EDHOC reads (Section 3.5.2).
type claims struct {
	Confirmation struct {
		Key coseKey `cbor:"1,keyasint"`
	} `cbor:"8,keyasint"`
}

type coseKey struct {
	Type  int    `cbor:"1,keyasint"`
	KID   []byte `cbor:"2,keyasint"`
	Curve int    `cbor:"-1,keyasint"`
	X     []byte `cbor:"-2,keyasint"`
}

// CCS returns the CWT Claims Set that holds key and its kid, and nothing else.
func CCS(kid []byte, key ed25519.PublicKey) []byte {
	var c claims
	c.Confirmation.Key = coseKey{keyTypeOKP, kid, curveEd25519, key}
	return encode(c)
}

// ParseCCS finds the key in a CWT Claims Set. A credential is hashed as it
// was issued, so this parser alone does not insist on deterministic CBOR.
func ParseCCS(b []byte) (kid []byte, key ed25519.PublicKey, err error) {
	if err := newReader(b).err; err != nil {
		return nil, nil, err
	}
	if kindOf(b) != dictionary {
		return nil, nil, errors.New("not an untagged CBOR map")
	}
	var c claims
	if err := decoder.Unmarshal(b, &c); err != nil {
		return nil, nil, err
	}
	k := c.Confirmation.Key
	if k.Type != keyTypeOKP || k.Curve != curveEd25519 || len(k.X) != ed25519.PublicKeySize {
		return nil, nil, errors.New("the cnf claim holds no Ed25519 key")
	}
	if k.KID == nil {
		return nil, nil, errors.New("the key has no kid")
	}
	return k.KID, k.X, nil
}

// SigStructure returns what a COSE_Sign1 signs (Appendix C.3).
func SigStructure(protected, externalAAD, payload []byte) []byte {
	return encode(struct {
		_                               struct{} `cbor:",toarray"`
		Context                         string
		Protected, ExternalAAD, Payload []byte
	}{Context: "Signature1", Protected: protected, ExternalAAD: externalAAD, Payload: payload})
}

// EncStructure returns the associated data of a COSE_Encrypt0 (Appendix C.3).
func EncStructure(externalAAD []byte) []byte {
	return encode(struct {
		_                      struct{} `cbor:",toarray"`
		Context                string
		Protected, ExternalAAD []byte
	}{Context: "Encrypt0", ExternalAAD: externalAAD})
}
