package edhoc

import (
	"bytes"
	"errors"
	"math"
	"reflect"
	"testing"
)

func sendIn(target int, items ...EAD) func(int) []EAD {
	return func(message int) []EAD {
		if message == target {
			return items
		}
		return nil
	}
}

func TestEADReachesItsHandler(t *testing.T) {
	for message := 1; message <= 4; message++ {
		known := []EAD{{5, []byte("voucher")}, {-5, nil}, {5, []byte{}}}
		var got []EAD
		i, r := pair()
		i.SendEAD = sendIn(message, append([]EAD{{0, nil}, {0, []byte{0xe9}}, {6, []byte("ignored")}}, known...)...)
		i.HandleEAD = map[int]func(int, EAD) error{5: func(in int, item EAD) error {
			if in == message {
				got = append(got, EAD{item.Label, bytes.Clone(item.Value)})
			}
			clear(item.Value) // must not upset the signature check
			return nil
		}}
		r.SendEAD, r.HandleEAD = i.SendEAD, i.HandleEAD
		run(i, r, faithful).wantAgreed(t, Hybrid)
		if !reflect.DeepEqual(got, known) {
			t.Errorf("message %d: the handler got %v, want %v", message, got, known)
		}
	}
}

func TestEADCanEndTheHandshake(t *testing.T) {
	expired := errors.New("voucher expired")
	for message := 1; message <= 4; message++ {
		for label, cause := range map[int]error{-6: ErrEAD, math.MinInt: ErrEAD, 5: expired, -5: expired} {
			i, r := pair()
			i.SendEAD = sendIn(message, EAD{Label: label})
			i.HandleEAD = map[int]func(int, EAD) error{5: func(int, EAD) error { return expired }}
			r.SendEAD, r.HandleEAD = i.SendEAD, i.HandleEAD
			x := run(i, r, faithful)
			x.wantRefused(t, message, ErrEAD, "")
			wantError(t, x.err, cause, "")
			if reply := ErrorMessage(x.err); reply == nil || bytes.Contains(reply, []byte("voucher")) {
				t.Errorf("the peer is told %q", reply)
			}
		}
	}
}
