package edhoc

import (
	"crypto/ed25519"
	"fmt"
	"sync"

	"github.com/bindery-kex/bindery/kex/internal/secret"
)

// An Identity is a party's own credential with its private key, which does not print.
type Identity struct {
	credential Credential
	signer     secret.Box[signer]
}

// signer has a lock so that nothing is signed with a half-cleared key.
type signer struct {
	sync.RWMutex
	key ed25519.PrivateKey
}

// NewIdentity copies key, which must be the one that c names.
func NewIdentity(c Credential, key ed25519.PrivateKey) (Identity, error) {
	if len(key) != ed25519.PrivateKeySize {
		return Identity{}, fmt.Errorf("%w: an Ed25519 private key has %d bytes, not %d", ErrConfig, ed25519.PrivateKeySize, len(key))
	}
	own := ed25519.NewKeyFromSeed(key[:ed25519.SeedSize]) // the public half of key is not taken on trust
	if !c.key.Equal(own.Public()) {
		clear(own)
		return Identity{}, fmt.Errorf("%w: the private key does not belong to the credential", ErrConfig)
	}
	return Identity{c, secret.Hide(&signer{key: own})}, nil
}

// Close clears the private key, in every copy of id. It is safe at any time: a
// handshake that has yet to sign fails with [ErrConfig].
func (id Identity) Close() {
	if s := id.signer.Open(); s != nil {
		s.Lock()
		defer s.Unlock()
		clear(s.key)
		s.key = nil
	}
}

func (id Identity) usable() bool {
	s := id.signer.Open()
	if s == nil {
		return false
	}
	s.RLock()
	defer s.RUnlock()
	return s.key != nil
}

// sign returns nil if id, once usable, has been closed.
func (id Identity) sign(message []byte) []byte {
	s := id.signer.Open()
	s.RLock()
	defer s.RUnlock()
	if s.key == nil {
		return nil
	}
	return ed25519.Sign(s.key, message)
}
