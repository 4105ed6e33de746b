package kex

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"

	"github.com/bindery-kex/bindery/kex/internal/probe"
	"github.com/bindery-kex/bindery/kex/internal/share"
)

const (
	scheduleCount  = uint8(InsecurePlain) + 1
	longestMessage = 2 + 2*maxSuites + share.EncapsulationKeySize + share.X25519Size
)

// fixedConfig returns a Config whose randomness is the byte fill, repeated.
func fixedConfig(t testing.TB, s Schedule, fill byte, suites ...Suite) Config {
	t.Helper()
	c := Config{Schedule: s, Suites: suites}
	b := bytes.Repeat([]byte{fill}, 64)
	probe.Of(&c).Fixed = &share.Seeds{KeyGen: [64]byte(b), Encaps: [32]byte(b), X25519: [32]byte(b)}
	if s == Authenticated {
		var err error
		if c.PSK, err = NewPSK(bytes.Repeat([]byte{0xa7}, MinPSKSize)); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

// start runs an honest handshake as far as message 2. The initiator offers
// every suite and the responder accepts one.
func start(t testing.TB, s Schedule, suite Suite) (i *Initiator, r *Responder, msg1, msg2 []byte) {
	t.Helper()
	i, msg1, err := Initiate(fixedConfig(t, s, 1))
	if err != nil {
		t.Fatal(err)
	}
	r, msg2, err = Respond(fixedConfig(t, s, 2, suite), msg1)
	if err != nil {
		t.Fatal(err)
	}
	return i, r, msg1, msg2
}

// honest returns the messages of the handshake that start begins.
func honest(t testing.TB, s Schedule, suite Suite) [3][]byte {
	t.Helper()
	i, _, msg1, msg2 := start(t, s, suite)
	_, msg3, err := i.Finish(msg2)
	if err != nil {
		t.Fatal(err)
	}
	return [3][]byte{msg1, msg2, msg3}
}

// checkParse holds the parser to one encoding per message, and no message a prefix of another.
func checkParse(t *testing.T, b []byte, s Schedule, number int) (message, error) {
	t.Helper()
	m, err := parse(b, s, number)
	if err != nil {
		wantOneOf(t, err, ErrMalformed, ErrSchedule)
		return m, err
	}
	again := []byte{header(s, number)}
	if number < 3 {
		again = begin(s, number, m.suites)
	}
	if number == 2 {
		again = appendSuite(again, m.selected)
	}
	if again = slices.Concat(again, m.pq, m.ec, m.tag); !bytes.Equal(again, b) {
		t.Fatalf("the fields encode to %x", again)
	}
	for _, other := range [][]byte{b[:len(b)/2], b[:len(b)-1], append(again, 0)} {
		_, err := parse(other, s, number)
		wantOneOf(t, err, ErrMalformed)
	}
	return m, nil
}

func wantOneOf(t *testing.T, err error, classes ...error) {
	t.Helper()
	if !slices.ContainsFunc(classes, func(class error) bool { return errors.Is(err, class) }) {
		t.Fatalf("got %v, want one of %q", err, classes)
	}
}

// The responder answers only what parses, and with the strongest suite offered.
func FuzzMessage1(f *testing.F) {
	for s := range scheduleCount {
		for _, suites := range [][]Suite{nil, {X25519}, {MLKEM768}} {
			_, msg1, err := Initiate(fixedConfig(f, Schedule(s), 1, suites...))
			if err != nil {
				f.Fatal(err)
			}
			f.Add(s, msg1)
		}
	}
	f.Fuzz(func(t *testing.T, schedule uint8, msg1 []byte) {
		s, before := Schedule(schedule%scheduleCount), bytes.Clone(msg1)
		offer, parseErr := checkParse(t, msg1, s, 1)
		responder, msg2, err := Respond(fixedConfig(t, s, 2), msg1)
		var best Suite
		for _, id := range offer.suites {
			if id <= Hybrid {
				best = max(best, id)
			}
		}
		switch {
		case !bytes.Equal(msg1, before):
			t.Fatal("Respond wrote to its input")
		case (err == nil) != (responder != nil) || (err == nil) != (msg2 != nil):
			t.Fatalf("responder %v and %d bytes come with error %v", responder, len(msg2), err)
		case parseErr != nil:
			wantOneOf(t, err, ErrMalformed, ErrSchedule)
		case best == 0:
			wantOneOf(t, err, ErrNoMutualSuite)
		case err != nil:
			wantOneOf(t, err, ErrShare)
		default:
			if answer, err := checkParse(t, msg2, s, 2); err != nil || answer.selected != best {
				t.Fatalf("offered %v, selected %v (%v)", offer.suites, answer.selected, err)
			}
		}
	})
}

// The initiator accepts the honest replies and nothing else, and only once.
func FuzzMessage2(f *testing.F) {
	replies := map[Schedule][][]byte{}
	for s := range Schedule(scheduleCount) {
		for _, suite := range byStrength {
			msg2 := honest(f, s, suite)[1]
			replies[s] = append(replies[s], msg2)
			f.Add(uint8(s), bytes.Clone(msg2))
		}
	}
	f.Fuzz(func(t *testing.T, schedule uint8, msg2 []byte) {
		s := Schedule(schedule % scheduleCount)
		_, parseErr := checkParse(t, msg2, s, 2)
		initiator, _, err := Initiate(fixedConfig(t, s, 1))
		if err != nil {
			t.Fatal(err)
		}
		session, msg3, err := initiator.Finish(msg2)
		genuine := slices.ContainsFunc(replies[s], func(b []byte) bool { return bytes.Equal(b, msg2) })
		// The plain tag does not cover the list, so there it is enough that the tag is genuine.
		tolerated := s == InsecurePlain && slices.ContainsFunc(replies[s], func(b []byte) bool {
			return bytes.HasSuffix(msg2, b[len(b)-tagSize:])
		})
		switch {
		case err == nil:
			if parseErr != nil || session == nil || !genuine && !tolerated {
				t.Fatal("accepted a reply that no responder sent")
			}
		case genuine || session != nil || msg3 != nil:
			t.Fatalf("genuine %t, session %v and message 3 %x come with error %v", genuine, session, msg3, err)
		case parseErr != nil:
			wantOneOf(t, err, ErrMalformed, ErrSchedule)
		default:
			wantOneOf(t, err, ErrNoMutualSuite, ErrSelection, ErrShare, ErrConfirmation)
		}
		_, _, err = initiator.Finish(replies[s][0])
		wantOneOf(t, err, ErrState)
	})
}

// The responder accepts the honest confirmation and nothing else, and only once.
func FuzzMessage3(f *testing.F) {
	msgs := honest(f, Authenticated, X25519)
	f.Add(bytes.Clone(msgs[2]))
	f.Add(append([]byte{msgs[2][0]}, msgs[1][len(msgs[1])-tagSize:]...))
	f.Add([]byte{})
	config := fixedConfig(f, Authenticated, 2, X25519)
	f.Fuzz(func(t *testing.T, msg3 []byte) {
		_, parseErr := checkParse(t, msg3, Authenticated, 3)
		responder, _, err := Respond(config, msgs[0])
		if err != nil {
			t.Fatal(err)
		}
		session, err := responder.Finish(msg3)
		switch genuine := bytes.Equal(msg3, msgs[2]); {
		case genuine != (err == nil) || genuine != (session != nil):
			t.Fatalf("genuine %t, yet session %v and error %v", genuine, session, err)
		case parseErr != nil:
			wantOneOf(t, err, ErrMalformed)
		case !genuine:
			wantOneOf(t, err, ErrConfirmation)
		}
		_, err = responder.Finish(msgs[2])
		wantOneOf(t, err, ErrState)
	})
}

// trickle gives at most size bytes to each Read.
type trickle struct {
	io.Reader
	size int
}

func (r trickle) Read(p []byte) (int, error) { return r.Reader.Read(p[:min(len(p), r.size)]) }

// However a stream is cut up, the reader takes the one prefix that parses and not a byte more.
func FuzzReceive(f *testing.F) {
	for s := range scheduleCount {
		for _, suite := range byStrength {
			for n, msg := range honest(f, Schedule(s), suite) {
				f.Add(s, uint8(n), 40*s, append(msg, "next"...))
			}
		}
	}
	f.Fuzz(func(t *testing.T, schedule, index, size uint8, stream []byte) {
		s, number := Schedule(schedule%scheduleCount), int(index%3)+1
		r := bytes.NewReader(stream)
		msg, err := receive(trickle{r, int(size) + 1}, s, number)
		read := stream[:len(stream)-r.Len()]
		if len(read) > longestMessage {
			t.Fatalf("read %d bytes", len(read))
		}
		_, parseErr := checkParse(t, read, s, number)
		switch {
		case err == nil:
			if parseErr != nil || !bytes.Equal(msg, read) {
				t.Fatalf("returned %d bytes of %d read (%v)", len(msg), len(read), parseErr)
			}
		case len(stream) == 0:
			wantOneOf(t, err, io.EOF)
		case parseErr == nil || errors.Is(err, ErrSchedule) != errors.Is(parseErr, ErrSchedule):
			t.Fatalf("the reader says %v, the parser %v", err, parseErr)
		case errors.Is(err, io.ErrUnexpectedEOF) && r.Len() > 0:
			t.Fatalf("cut short with %d bytes unread", r.Len())
		default:
			wantOneOf(t, err, ErrMalformed, ErrSchedule)
		}
	})
}
