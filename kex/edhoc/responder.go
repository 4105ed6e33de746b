package edhoc

import (
	"fmt"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
	"github.com/bindery-kex/bindery/kex/internal/probe"
	"github.com/bindery-kex/bindery/kex/internal/secret"
	"github.com/bindery-kex/bindery/kex/internal/share"
)

// A Responder is a handshake that waits for message 3. It is not safe for
// concurrent use.
type Responder struct{ waiting secret.Box[responderState] }

type responderState struct {
	*party
	suite         Suite
	keys          schedule
	ownID, peerID []byte
}

// Respond answers message 1 with message 2, to send to the initiator. If it
// fails, send [ErrorMessage] of the error: suite negotiation depends on it.
func Respond(c Config, msg1 []byte) (*Responder, []byte, error) {
	p, err := newParty(c)
	if err != nil {
		return nil, nil, err
	}

	// Section 5.2.3.
	m, err := wire.ParseMessage1(msg1)
	if err != nil {
		return nil, nil, refuse(ErrMalformed, err)
	}
	if m.Method != methodSignatures {
		return nil, nil, refuse(ErrMethod, fmt.Errorf("method %d", m.Method))
	}
	suite, err := p.accept(convert[Suite](m.Suites))
	if err != nil {
		return nil, nil, err
	}
	gy, secrets, err := p.answer(suite, m.GX)
	if err != nil {
		return nil, nil, err
	}
	s := &responderState{party: p, suite: suite, keys: p.newSchedule(suite, secrets, hash(msg1), gy), peerID: m.ConnectionID}
	msg2, err := s.compose(gy, m.EAD)
	if err != nil {
		s.keys.wipe()
		return nil, nil, err
	}
	return &Responder{secret.Hide(s)}, msg2, nil
}

// accept returns the selected suite, the last of suitesI, if it is also the
// first that this party supports.
func (p *party) accept(suitesI []Suite) (Suite, error) {
	last := len(suitesI) - 1
	if firstMutual(suitesI, p.Suites) != last {
		return 0, refuseWith(wire.Error{Code: wire.CodeWrongSuite, Suites: convert[int](p.Suites)},
			ErrWrongSuite, fmt.Errorf("this side accepts %v, the peer selects %v", p.Suites, suitesI[last]))
	}
	return suitesI[last], nil
}

// answer runs the key exchange and returns G_Y.
func (p *party) answer(suite Suite, gx []byte) ([]byte, share.Secrets, error) {
	pq, _ := suite.pqSizes()
	if want := pq + share.X25519Size; len(gx) != want {
		return nil, share.Secrets{}, refuse(ErrMalformed, fmt.Errorf("G_X: %d bytes, want %d", len(gx), want))
	}
	var seeds share.Seeds
	probe.Of(&p.Config).Draw(&seeds)
	defer seeds.Wipe()
	gy, secrets, err := share.Answer(nil, gx[:pq], gx[pq:], &seeds)
	if err != nil {
		return nil, share.Secrets{}, refuse(ErrShare, err)
	}
	return gy, secrets, nil
}

// compose hands EAD_1 to the application, then returns message 2 (Section 5.3.2).
func (s *responderState) compose(gy []byte, ead1 []wire.EAD) ([]byte, error) {
	if err := s.incomingEAD(1, ead1); err != nil {
		return nil, err
	}
	s.ownID = s.connectionID(s.peerID)
	plaintext, err := s.prove(&s.keys, 2, s.ownID)
	if err != nil {
		return nil, err
	}
	ciphertext := s.keys.mask(plaintext)
	s.keys.advance(plaintext, s.Identity.credential)
	return frame(2, append(gy, ciphertext...))
}

// Finish checks message 3 and returns the session and message 4. Send that
// unless data protected with the session's keys will reach the initiator
// instead; the two sides must agree on which (Section 5.5).
//
// Finish works once: whatever its result, a later call gives [ErrState].
func (r *Responder) Finish(msg3 []byte) (session *Session, msg4 []byte, err error) {
	s := r.waiting.Open()
	if s == nil {
		return nil, nil, ErrState
	}
	r.waiting.Empty()
	k := &s.keys
	defer k.wipe()

	// Section 5.4.3.
	plaintext, err := k.envelope(3).open(msg3)
	if err != nil {
		return nil, nil, err
	}
	m, err := wire.ParsePlaintext(3, plaintext)
	if err != nil {
		return nil, nil, refuse(ErrMalformed, err)
	}
	peer, err := s.verify(k, m)
	if err != nil {
		return nil, nil, err
	}
	k.advance(plaintext, peer)

	// Section 5.5.2.
	if msg4, err = k.envelope(4).seal(wire.Plaintext{Message: 4, EAD: s.outgoingEAD(4)}.Encode()); err != nil {
		return nil, nil, err
	}
	return newSession(k, s.suite, peer, s.ownID, s.peerID), msg4, nil
}

// Abort clears the secrets of a handshake that will not be finished. It does
// nothing after Finish, so it can be deferred.
func (r *Responder) Abort() {
	if s := r.waiting.Open(); s != nil {
		s.keys.wipe()
		r.waiting.Empty()
	}
}
