package edhoc

import (
	"crypto/ed25519"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/bindery-kex/bindery/internal/fixture"
	"github.com/bindery-kex/bindery/kex/kextest"
)

// A trace is a list of values from RFC 9529.
type trace []struct{ Section, Name, Hex string }

func readTraces(t *testing.T) (traces struct{ Trace1, Trace2, Invalid trace }) {
	t.Helper()
	if err := json.Unmarshal(must(os.ReadFile(fixture.Data(t, "vectors/edhoc-traces.json"))), &traces); err != nil {
		t.Fatal(err)
	}
	return traces
}

// value returns the first value of that name, which is the raw one.
func (tr trace) value(name string) []byte {
	for _, v := range tr {
		if strings.HasPrefix(v.Name, name+" (") {
			return unhex(v.Hex)
		}
	}
	panic("the trace has no " + name)
}

func (tr trace) config(role, peer, ephemeral string) Config {
	c := Config{
		Identity:     must(NewIdentity(must(ParseCertificate(tr.value("CRED_"+role))), ed25519.NewKeyFromSeed(tr.value("SK_"+role)))),
		Lookup:       Trust(must(ParseCertificate(tr.value("CRED_" + peer)))),
		Suites:       []Suite{Classical},
		ConnectionID: func([]byte) []byte { return tr.value("C_" + role) },
	}
	kextest.Fix(&c, kextest.Randomness{X25519: [32]byte(tr.value(ephemeral))})
	return c
}

func (tr trace) checkSession(t *testing.T, s *Session, peer, sender, recipient string) {
	t.Helper()
	wantBytes(t, "peer", s.Peer().Bytes(), tr.value("CRED_"+peer))
	wantBytes(t, "peer's id", unhex(s.Peer().ID().String()), tr.value("ID_CRED_"+peer))
	recipientID, senderID := s.ConnectionIDs()
	wantBytes(t, "Sender ID", senderID, tr.value(sender+"'s OSCORE Sender ID"))
	wantBytes(t, "Recipient ID", recipientID, tr.value(recipient+"'s OSCORE Sender ID"))
	for _, when := range []string{"", " after KeyUpdate"} {
		secret, salt, err := s.OSCORE()
		if err != nil {
			t.Fatal(err)
		}
		wantBytes(t, "PRK_out"+when, *s.prkOut.Open(), tr.value("PRK_out"+when))
		wantBytes(t, "Master Secret"+when, secret, tr.value("OSCORE Master Secret"+when))
		wantBytes(t, "Master Salt"+when, salt, tr.value("OSCORE Master Salt"+when))
		if err := s.KeyUpdate(tr.value("context for KeyUpdate")); err != nil {
			t.Fatal(err)
		}
	}
}

func TestTrace1AsInitiator(t *testing.T) {
	tr := readTraces(t).Trace1
	initiator, msg1, err := Initiate(tr.config("I", "R", "X"))
	if err != nil {
		t.Fatal(err)
	}
	wantBytes(t, "message_1", msg1, tr.value("message_1"))
	session, msg3, err := initiator.Finish(tr.value("message_2"))
	if err != nil {
		t.Fatal(err)
	}
	wantBytes(t, "message_3", msg3, tr.value("message_3"))
	if err := session.Confirm(tr.value("message_4")); err != nil {
		t.Fatal(err)
	}
	tr.checkSession(t, session, "R", "Client", "Server")
}

func TestTrace1AsResponder(t *testing.T) {
	tr := readTraces(t).Trace1
	responder, msg2, err := Respond(tr.config("R", "I", "Y"), tr.value("message_1"))
	if err != nil {
		t.Fatal(err)
	}
	wantBytes(t, "message_2", msg2, tr.value("message_2"))
	session, msg4, err := responder.Finish(tr.value("message_3"))
	if err != nil {
		t.Fatal(err)
	}
	wantBytes(t, "message_4", msg4, tr.value("message_4"))
	tr.checkSession(t, session, "I", "Server", "Client")
}

// Trace 2 uses method 3, but its wrong-suite error is one that anyone may get.
func TestTrace2IsUnderstoodAndDeclined(t *testing.T) {
	tr := readTraces(t).Trace2
	i, r := pair()
	run(i, r, deliver(1, tr.value("message_1"))).wantRefused(t, 1, ErrMethod, "method 3")
	_, _, err := Retry(i, run(i, r, deliver(2, tr.value("error"))).err)
	wantError(t, err, ErrNoMutualSuite, "offers [suite 2]")
}

// Where the reason is the method, defects_test.go has the same defect on method 0.
func TestInvalidTracesAreRefused(t *testing.T) {
	reasons := map[string]string{
		"Surplus array encoding of message":              "METHOD: found an array",
		"Surplus bstr encoding of connection identifier": "C_I: a byte string that must",
		"Surplus array encoding of ciphersuite":          "SUITES_I: an array of fewer",
		"Text string encoding of ephemeral key":          "G_X: found a text string",
		"Wrong number of CBOR sequence elements":         "surplus item",
		"Surplus map encoding of ID_CRED field":          "ID_CRED: a lone kid",
		"Surplus bstr encoding of ID_CRED field":         "ID_CRED: a byte string that must",
		"Error in length of ephemeral key":               "method 3",
		"Error in elliptic curve representation":         "method 3",
		"Error in elliptic curve point":                  "method 3",
		"Curve point of low order":                       "method 3",
		"Error in length of MAC":                         "Signature_or_MAC: 4 bytes",
		"Error in elliptic curve encoding":               "method 3",
		"Unnecessary long encoding":                      "METHOD: not deterministic",
		"Indefinite-length array encoding":               "SUITES_I: cbor: indefinite-length",
	}
	invalid := readTraces(t).Invalid
	if len(invalid) != len(reasons) {
		t.Fatalf("%d invalid messages, want %d", len(invalid), len(reasons))
	}
	for _, v := range invalid {
		t.Run(v.Section, func(t *testing.T) {
			message, over := 2, deliver(2, unhex(v.Hex))
			switch v.Name {
			case "Invalid message_1":
				message, over = 1, deliver(1, unhex(v.Hex))
			case "Invalid PLAINTEXT_2":
				over = rewritePlaintext(2, func([]byte) []byte { return unhex(v.Hex) })
			}
			kind, reason := ErrMalformed, reasons[v.Section]
			switch reason {
			case "":
				t.Fatal("no reason is on record")
			case "method 3":
				kind = ErrMethod
			}
			i, r := pair(Classical)
			run(i, r, over).wantRefused(t, message, kind, reason)
		})
	}
}
