package edhoc

import (
	"errors"
	"fmt"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
	"github.com/bindery-kex/bindery/kex/internal/probe"
	"github.com/bindery-kex/bindery/kex/internal/secret"
	"github.com/bindery-kex/bindery/kex/internal/share"
)

// methodSignatures is method 0, in which both parties sign.
const methodSignatures = 0

// An Initiator is a handshake that waits for message 2. It is not safe for
// concurrent use.
type Initiator struct{ waiting secret.Box[initiatorState] }

type initiatorState struct {
	*party
	suite           Suite
	private         *share.Private
	ownID, msg1Hash []byte
}

// Initiate starts a handshake on the most preferred suite and returns
// message 1, to send to the responder.
func Initiate(c Config) (*Initiator, []byte, error) {
	p, err := newParty(c)
	if err != nil {
		return nil, nil, err
	}
	return p.initiate(p.Suites[:1])
}

// Retry starts a new handshake, with new keys, after [Initiator.Finish] gave
// cause, an [ErrWrongSuite]. Any other cause is returned as it is.
//
// The error may be forged, so the new message 1 still lists every suite that c
// prefers to the selected one, and a responder that has one of them refuses.
// Pass the same Suites as before, and limit the number of retries: a forger
// can keep them going.
func Retry(c Config, cause error) (*Initiator, []byte, error) {
	if cause == nil {
		return nil, nil, fmt.Errorf("%w: Retry needs the error from Finish", ErrConfig)
	}
	peer, ok := errors.AsType[*PeerError](cause)
	if !ok || peer.refused == nil {
		return nil, nil, cause
	}
	p, err := newParty(c)
	if err != nil {
		return nil, nil, err
	}
	i := firstMutual(p.Suites, peer.Suites)
	if i < 0 || p.Suites[i] == *peer.refused {
		return nil, nil, fmt.Errorf("%w: this side accepts %v, the peer refused %v and offers %v",
			ErrNoMutualSuite, p.Suites, *peer.refused, peer.Suites)
	}
	return p.initiate(p.Suites[:i+1])
}

// initiate composes message 1 for the last of suitesI (Section 5.2.2).
func (p *party) initiate(suitesI []Suite) (*Initiator, []byte, error) {
	s := &initiatorState{party: p, suite: suitesI[len(suitesI)-1], ownID: p.connectionID(nil)}
	m := wire.Message1{Method: methodSignatures, Suites: convert[int](suitesI), ConnectionID: s.ownID, EAD: p.outgoingEAD(1)}

	var seeds share.Seeds
	probe.Of(&p.Config).Draw(&seeds)
	defer seeds.Wipe()
	m.GX, s.private = share.Offer(nil, s.suite == Hybrid, true, &seeds)

	msg1 := m.Encode()
	if err := checkSize(1, len(msg1)); err != nil {
		s.private.Wipe()
		return nil, nil, fmt.Errorf("%w: %w", ErrConfig, err)
	}
	s.msg1Hash = hash(msg1)
	return &Initiator{secret.Hide(s)}, msg1, nil
}

// Finish checks message 2 and returns the session and message 3, to send to
// the responder. The responder is now authenticated, but that it has the keys
// too is shown only by [Session.Confirm] or by data protected with them.
//
// Finish works once: whatever its result, a later call gives [ErrState].
func (i *Initiator) Finish(msg2 []byte) (session *Session, msg3 []byte, err error) {
	s := i.waiting.Open()
	if s == nil {
		return nil, nil, ErrState
	}
	i.waiting.Empty()
	defer s.private.Wipe()

	// Section 5.3.3.
	k, plaintext2, err := s.decrypt(msg2)
	if err != nil {
		return nil, nil, err
	}
	defer k.wipe()
	m, err := wire.ParsePlaintext(2, plaintext2)
	if err != nil {
		// Message 2 has no tag, so this is also how a wrong key shows.
		return nil, nil, refuse(ErrAuthentication, fmt.Errorf("%w: PLAINTEXT_2: %w", ErrMalformed, err))
	}
	peer, err := s.verify(&k, m)
	if err != nil {
		return nil, nil, err
	}
	k.advance(plaintext2, peer)

	// Section 5.4.2.
	plaintext3, err := s.prove(&k, 3, nil)
	if err != nil {
		return nil, nil, err
	}
	if msg3, err = k.envelope(3).seal(plaintext3); err != nil {
		return nil, nil, err
	}
	k.advance(plaintext3, s.Identity.credential)

	session = newSession(&k, s.suite, peer, s.ownID, m.ConnectionID)
	session.unconfirmed = secret.Hide(&confirmation{s.party, k.envelope(4)})
	return session, msg3, nil
}

// decrypt runs the key exchange and returns PLAINTEXT_2.
func (s *initiatorState) decrypt(msg2 []byte) (schedule, []byte, error) {
	body, err := receive(msg2)
	if err != nil {
		if peer, ok := errors.AsType[*PeerError](err); ok && peer.Code == wire.CodeWrongSuite {
			peer.refused = new(s.suite)
		}
		return schedule{}, nil, err
	}
	_, pq := s.suite.pqSizes()
	size := pq + share.X25519Size
	if len(body) <= size {
		return schedule{}, nil, refuse(ErrMalformed, fmt.Errorf("G_Y_CIPHERTEXT_2: %d bytes, want more than %d", len(body), size))
	}
	gy, ciphertext := body[:size], body[size:]
	secrets, err := s.private.Open(gy[:pq], gy[pq:])
	if err != nil {
		return schedule{}, nil, refuse(ErrShare, err)
	}
	k := s.newSchedule(s.suite, secrets, s.msg1Hash, gy)
	return k, k.mask(ciphertext), nil
}

// Abort clears the secrets of a handshake that will not be finished. It does
// nothing after Finish, so it can be deferred.
func (i *Initiator) Abort() {
	if s := i.waiting.Open(); s != nil {
		s.private.Wipe()
		i.waiting.Empty()
	}
}
