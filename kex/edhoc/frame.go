package edhoc

import (
	"fmt"

	"github.com/bindery-kex/bindery/kex/edhoc/internal/wire"
)

// frame returns message 2, 3 or 4 with the given content.
func frame(message int, body []byte) ([]byte, error) {
	msg := wire.Sequence{}.Bytes(body)
	if err := checkSize(message, len(msg)); err != nil {
		return nil, refuse(ErrConfig, err)
	}
	return msg, nil
}

// receive returns the content of message 2, 3 or 4, or the error sent in its place.
func receive(msg []byte) ([]byte, error) {
	if wire.IsError(msg) {
		e, err := wire.ParseError(msg)
		if err != nil {
			return nil, fmt.Errorf("%w: %w", ErrMalformed, err) // no error answers an error
		}
		return nil, &PeerError{Code: e.Code, Diagnostic: e.Diagnostic, Suites: convert[Suite](e.Suites)}
	}
	body, err := wire.ParseCiphertext(msg)
	if err != nil {
		return nil, refuse(ErrMalformed, err)
	}
	return body, nil
}

// checkSize keeps a party from sending what its peer would refuse unread.
func checkSize(message, size int) error {
	if size > MaxMessageSize {
		return fmt.Errorf("message %d is over the limit of %d bytes; shorten its EAD or identifiers", message, MaxMessageSize)
	}
	return nil
}
