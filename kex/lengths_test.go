package kex

import (
	"bytes"
	"errors"
	"io"
	"testing"
)

// TestBadLengths cuts every message at every byte, and extends it by up to 64.
func TestBadLengths(t *testing.T) {
	t.Parallel()
	for s := range Schedule(scheduleCount) {
		for _, suite := range byStrength {
			for n, msg := range honest(t, s, suite) {
				if msg == nil {
					continue
				}
				long := append(bytes.Clone(msg), make([]byte, 64)...)
				for size := range len(long) + 1 {
					if _, err := parse(long[:size:size], s, n+1); (size != len(msg)) != errors.Is(err, ErrMalformed) {
						t.Fatalf("%v, %v: %d of the %d bytes of message %d gave %v", s, suite, size, len(msg), n+1, err)
					}
					if s == Authenticated && 0 < size && size < len(msg) {
						_, err := receive(bytes.NewReader(long[:size]), s, n+1)
						wantOneOf(t, err, ErrMalformed)
						wantOneOf(t, err, io.ErrUnexpectedEOF)
					}
				}
			}
		}
	}
}

// Each step passes the parser's verdict on to its caller.
func TestStepsRefuseBadLengths(t *testing.T) {
	for s := range Schedule(scheduleCount) {
		msgs := honest(t, s, Hybrid)
		for _, resize := range []func([]byte) []byte{
			func([]byte) []byte { return nil },
			func(b []byte) []byte { return b[:max(len(b)-1, 0)] },
			func(b []byte) []byte { return append(bytes.Clone(b), 0) },
		} {
			i, r, _, _ := start(t, s, Hybrid)
			_, _, err := Respond(fixedConfig(t, s, 2), resize(msgs[0]))
			wantOneOf(t, err, ErrMalformed)
			_, _, err = i.Finish(resize(msgs[1]))
			wantOneOf(t, err, ErrMalformed)
			if msg3 := resize(msgs[2]); !bytes.Equal(msg3, msgs[2]) {
				_, err = r.Finish(msg3)
				wantOneOf(t, err, ErrMalformed)
			}
		}
	}
}
