package edhoc

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
	"github.com/bindery-kex/bindery/kex/internal/probe"
)

// MaxMessageSize is the length of the longest message, in bytes. A longer one
// is refused before any of it is decoded.
const MaxMessageSize = wire.MaxSize

// Config is one party's policy. Identity and Lookup are required. One Config
// can serve many handshakes at once, if its callbacks can.
type Config struct {
	// Identity is what this party proves to be.
	Identity Identity
	// Lookup decides who may be the peer; [Trust] makes one from a list. It
	// returns the trusted credentials that id may refer to, since a kid need not
	// be unique. With none, the peer is told that its credential is unknown.
	// Nothing has been verified when it runs: [Session.Peer] says who signed.
	Lookup func(id CredentialID) ([]Credential, error)
	// Suites lists the suites to accept, most preferred first; the initiator's
	// order decides. Empty means Hybrid, then Classical.
	Suites []Suite
	// ConnectionID chooses this party's connection identifier. The responder's
	// is given C_I, the initiator's nil. By default the identifier is one byte
	// that differs from the peer's, and does not tell handshakes apart.
	ConnectionID func(peer []byte) []byte
	// SendEAD returns the items to put in message 1, 2, 3 or 4.
	SendEAD func(message int) []EAD
	// HandleEAD has a handler for each EAD label that this party knows, under
	// its absolute value. An error ends the handshake, as does a critical item
	// without a handler. Handlers run before Lookup and the signature check
	// (Section 5.3.3), so act on an item only once there is a Session.
	HandleEAD map[int]func(message int, item EAD) error

	socket //nolint:unused // probe.Of reaches it through a promoted method
}

type socket = probe.Socket //nolint:unused // embeds it under an unexported name

// party is a checked, private copy of a Config.
type party struct{ Config }

func newParty(c Config) (*party, error) {
	if err := c.check(); err != nil {
		return nil, fmt.Errorf("%w: %w", ErrConfig, err)
	}
	if c.Suites = slices.Clone(c.Suites); len(c.Suites) == 0 {
		c.Suites = allSuites
	}
	c.HandleEAD = maps.Clone(c.HandleEAD)
	return &party{c}, nil
}

func (c *Config) check() error {
	for i, s := range c.Suites {
		if !slices.Contains(allSuites, s) {
			return fmt.Errorf("unknown %v in Suites", s)
		}
		if slices.Contains(c.Suites[:i], s) {
			return fmt.Errorf("%v is in Suites twice", s)
		}
	}
	for label, handle := range c.HandleEAD {
		if label < 1 || handle == nil {
			return fmt.Errorf("label %d in HandleEAD: labels must be positive and handlers not nil", label)
		}
	}
	switch {
	case !c.Identity.usable():
		return errors.New("the Identity is missing or closed; make one with NewIdentity")
	case c.Lookup == nil:
		return errors.New("no Lookup says which peers to trust; make one with Trust")
	}
	return nil
}

func (p *party) connectionID(peer []byte) []byte {
	switch {
	case p.ConnectionID != nil:
		return bytes.Clone(p.ConnectionID(bytes.Clone(peer)))
	case bytes.Equal(peer, []byte{0}):
		return []byte{1}
	}
	return []byte{0}
}
