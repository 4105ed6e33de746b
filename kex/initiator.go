package kex

import (
	"bytes"
	"crypto/hmac"
	"fmt"
	"slices"

	"github.com/bindery-kex/bindery/kex/internal/secret"
	"github.com/bindery-kex/bindery/kex/internal/share"
)

// An Initiator is a handshake that waits for message 2. It is not safe for
// concurrent use.
type Initiator struct{ waiting secret.Box[initiatorState] }

type initiatorState struct {
	party
	private *share.Private
	msg1    []byte
}

// Initiate starts a handshake and returns message 1, to send to the responder.
func Initiate(c Config) (*Initiator, []byte, error) {
	p, err := c.party()
	if err != nil {
		return nil, nil, err
	}
	var seeds share.Seeds
	p.probe.Draw(&seeds)
	defer seeds.Wipe()

	// Algorithm 1, lines 1 and 2.
	msg1, private := share.Offer(begin(p.schedule, 1, p.suites),
		slices.ContainsFunc(p.suites, Suite.usesPQ), slices.ContainsFunc(p.suites, Suite.usesEC), &seeds)
	return &Initiator{secret.Hide(&initiatorState{p, private, bytes.Clone(msg1)})}, msg1, nil
}

// Finish checks message 2 and returns the session. Under [Authenticated] it
// also returns message 3, to send to the responder; otherwise msg3 is nil.
//
// Finish works once: whatever its result, a later call gives [ErrState].
func (i *Initiator) Finish(msg2 []byte) (session *Session, msg3 []byte, err error) {
	s := i.waiting.Open()
	if s == nil {
		return nil, nil, ErrState
	}
	defer i.Abort()

	m, err := parse(msg2, s.schedule, 2)
	if err != nil {
		return nil, nil, err
	}
	strongest, err := strongestMutual(s.suites, m.suites)
	if err != nil {
		return nil, nil, err
	}
	if m.selected != strongest {
		return nil, nil, fmt.Errorf("%w: %v, where both lists have %v", ErrSelection, m.selected, strongest)
	}

	secrets, err := s.private.Open(m.pq, m.ec) // lines 9 and 10
	if err != nil {
		return nil, nil, fmt.Errorf("%w: %s", ErrShare, err.Error())
	}
	keys := s.derive(secrets, s.msg1, msg2[:len(msg2)-tagSize]) // lines 11 and 12
	defer keys.Wipe()
	if !hmac.Equal(keys.ResponderTag, m.tag) { // line 13
		return nil, nil, ErrConfirmation
	}

	if s.schedule == Authenticated {
		msg3 = append([]byte{header(s.schedule, 3)}, keys.InitiatorTag...)
	}
	return newSession(m.selected, keys.Session), msg3, nil
}

// Abort clears the secrets of a handshake that will not be finished. It does
// nothing after Finish, so it can be deferred.
func (i *Initiator) Abort() {
	if s := i.waiting.Open(); s != nil {
		s.private.Wipe()
		s.wipe()
		i.waiting.Empty()
	}
}
