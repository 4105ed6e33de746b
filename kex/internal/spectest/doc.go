// Package spectest is a second implementation of docs/protocol.md, kept in
// test files. It recomputes the test vectors with the standard library alone
// and imports nothing of kex, so a mistake made alike on both sides of a
// handshake, such as swapping Kpq and Kec, cannot hide.
package spectest
