package edhoc

import (
	"errors"
	"strings"
	"testing"
)

func TestAKeyThatAnyoneCanSignForIsNoCredential(t *testing.T) {
	for name, key := range map[string]string{
		"zeros, of order 4":       strings.Repeat("00", 32),
		"the same with sign set":  strings.Repeat("00", 31) + "80",
		"the neutral point":       "01" + strings.Repeat("00", 31),
		"the same, not canonical": "ee" + strings.Repeat("ff", 30) + "7f",
		"order 2":                 "ec" + strings.Repeat("ff", 30) + "7f",
		"order 8":                 "26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05",
	} {
		if _, err := NewCredential([]byte{1}, unhex(key)); !errors.Is(err, ErrConfig) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
