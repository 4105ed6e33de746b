package kex_test

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"github.com/bindery-kex/bindery/kex"
)

// printed returns v as every fmt verb, both slog handlers and JSON show it.
func printed[T any](v T) string {
	type holder struct {
		Exported   T
		unexported T
		pointer    *T
	}
	var out bytes.Buffer
	h := holder{v, v, &v}
	for _, form := range []any{v, &v, h, &h, []T{v}, map[string]holder{"": h}} {
		for _, verb := range "abcdefgopqstvwxEFGOTUX" {
			for _, flag := range []string{"", "+", "#"} {
				fmt.Fprintf(&out, "%"+flag+string(verb)+"\n", form)
			}
		}
		slog.New(slog.NewTextHandler(&out, nil)).Info("", "value", form)
		slog.New(slog.NewJSONHandler(&out, nil)).Info("", "value", form)
		_ = json.NewEncoder(&out).Encode(form) // refusing is as good as hiding
	}
	return out.String()
}

// shows reports whether text has the start of secret in any usual notation.
func shows(text string, secret []byte) bool {
	b := secret[:6]
	decimal := strings.Trim(fmt.Sprintf("%d", b), "[]")
	for _, form := range []string{
		string(b), fmt.Sprintf("%x", b), fmt.Sprintf("%X", b), decimal, strings.ReplaceAll(decimal, " ", ","),
		strings.Trim(fmt.Sprintf("%#v", b)[len("[]byte"):], "{}"), base64.StdEncoding.EncodeToString(b),
	} {
		if strings.Contains(text, form) {
			return true
		}
	}
	return false
}

func TestNothingPrintsASecret(t *testing.T) {
	type leaky struct{ key *[]byte }
	if !shows(printed(leaky{&pskBytes}), pskBytes) {
		t.Fatal("the test misses a key behind an unexported pointer")
	}

	c := config(kex.Authenticated)
	i, msg1, err := kex.Initiate(c)
	check(t, err)
	r, msg2, err := kex.Respond(c, msg1)
	check(t, err)
	texts := map[string]string{"PSK": printed(c.PSK), "Config": printed(c), "Initiator": printed(*i), "Responder": printed(*r)}
	session, msg3, err := i.Finish(msg2)
	check(t, err)
	texts["Session"] = printed(*session)
	_, err = kex.NewPSK(pskBytes[:31])
	texts["the error of NewPSK"] = printed(err)
	_, err = r.Finish(append(msg3[:1:1], make([]byte, 32)...))
	texts["the error of Finish"] = printed(err)

	for name, text := range texts {
		// Message 1 is stored beside the private keys, so it stands in for them.
		for what, secret := range map[string][]byte{"PSK": pskBytes, "key": session.Key(), "unsent tag": msg3[1:], "initiator's state": msg1} {
			if shows(text, secret) {
				t.Errorf("%s prints the %s", name, what)
			}
		}
	}
}
