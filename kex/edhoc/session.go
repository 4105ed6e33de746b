package edhoc

import (
	"bytes"
	"fmt"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
	"github.com/bindery-kex/bindery/kex/internal/secret"
)

// What OSCORE takes from EDHOC (Appendix A.1).
const (
	labelMasterSecret = 0
	labelMasterSalt   = 1
	saltSize          = 8
	maxOSCOREID       = ivSize - 6 // the room that OSCORE's nonce has for a sender
)

// A Session is the result of a handshake. Its keys do not print. All methods
// but Confirm, KeyUpdate and Close are safe for concurrent use.
type Session struct {
	suite         Suite
	peer          Credential
	ownID, peerID []byte
	prkOut        secret.Box[[]byte]
	unconfirmed   secret.Box[confirmation] // at the initiator, until message 4
}

// A confirmation holds K_4 and not PRK_4e3m, from which an old PRK_out could
// be derived again after a key update.
type confirmation struct {
	*party
	envelope
}

func newSession(k *schedule, suite Suite, peer Credential, ownID, peerID []byte) *Session {
	prkOut := kdf(k.prk, labelPRKOut, k.th, hashSize)
	return &Session{suite: suite, peer: peer, ownID: ownID, peerID: peerID, prkOut: secret.Hide(&prkOut)}
}

// Suite returns the suite that the two sides agreed on.
func (s *Session) Suite() Suite { return s.suite }

// Peer returns the credential whose key signed for the other side.
func (s *Session) Peer() Credential { return s.peer }

// ConnectionIDs returns the identifiers that this side and the peer chose. In
// OSCORE they are this side's Recipient ID and Sender ID, in that order.
func (s *Session) ConnectionIDs() (own, peer []byte) {
	return bytes.Clone(s.ownID), bytes.Clone(s.peerID)
}

// Confirm checks message 4, which shows the initiator that the responder has
// the same keys. If the check fails, the session is closed. A second call, or
// one at the responder, gives [ErrState] and changes nothing.
func (s *Session) Confirm(msg4 []byte) error {
	c := s.unconfirmed.Open()
	if c == nil {
		return ErrState
	}
	s.unconfirmed.Empty()
	err := c.confirm(msg4)
	if err != nil {
		s.Close()
	}
	return err
}

// confirm follows Section 5.5.3.
func (c *confirmation) confirm(msg4 []byte) error {
	plaintext, err := c.open(msg4)
	if err != nil {
		return err
	}
	m, err := wire.ParsePlaintext(4, plaintext)
	if err != nil {
		return refuse(ErrMalformed, err)
	}
	return c.incomingEAD(4, m.EAD)
}

// Export is EDHOC_Exporter: it derives n bytes, from 1 to 8,160, for the
// purpose that label and context name. Labels 0 and 1 belong to
// [Session.OSCORE]; those from 32768 up are for private use.
func (s *Session) Export(label int, context []byte, n int) ([]byte, error) {
	prkOut := s.prkOut.Open()
	if prkOut == nil {
		return nil, ErrState
	}
	if label < 0 || n < 1 || n > maxKDF {
		return nil, fmt.Errorf("%w: Export gives 1 to %d bytes for a label of 0 or more; asked for %d with label %d",
			ErrConfig, maxKDF, n, label)
	}
	prkExporter := kdf(*prkOut, labelExporter, nil, hashSize)
	defer clear(prkExporter)
	return kdf(prkExporter, label, context, n), nil
}

// OSCORE returns the Master Secret and Master Salt for AES-CCM-16-64-128 with
// HKDF SHA-256. It refuses connection identifiers that OSCORE cannot use: equal
// ones would give both directions the same key and nonces.
func (s *Session) OSCORE() (masterSecret, masterSalt []byte, err error) {
	if bytes.Equal(s.ownID, s.peerID) || max(len(s.ownID), len(s.peerID)) > maxOSCOREID {
		return nil, nil, fmt.Errorf("%w: OSCORE needs two different connection identifiers of up to %d bytes", ErrConfig, maxOSCOREID)
	}
	if masterSecret, err = s.Export(labelMasterSecret, nil, keySize); err != nil {
		return nil, nil, err
	}
	masterSalt, err = s.Export(labelMasterSalt, nil, saltSize)
	return masterSecret, masterSalt, err
}

// KeyUpdate is EDHOC_KeyUpdate (Appendix H): it replaces the session key with
// one from which the old cannot be found. Both sides must call it with the same
// context, such as a counter or a pair of nonces, and then export again.
func (s *Session) KeyUpdate(context []byte) error {
	prkOut := s.prkOut.Open()
	if prkOut == nil {
		return ErrState
	}
	next := kdf(*prkOut, labelKeyUpdate, context, hashSize)
	clear(*prkOut)
	*prkOut = next
	return nil
}

// Close clears the session's keys. What was exported is the caller's to clear.
func (s *Session) Close() {
	if prkOut := s.prkOut.Open(); prkOut != nil {
		clear(*prkOut)
		s.prkOut.Empty()
	}
	if c := s.unconfirmed.Open(); c != nil {
		c.wipe()
		s.unconfirmed.Empty()
	}
}

// String names the suite.
func (s *Session) String() string { return "edhoc.Session(" + s.suite.String() + ")" }
