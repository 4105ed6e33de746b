// Package secret keeps key material out of anything that prints.
package secret

// A Box holds a *T where reflection cannot follow. A Format method would not
// be enough: fmt ignores it on a value in an unexported field, and prints the
// value's insides. Of a func, it can print only the address.
//
// Copies of a Box share its content, so emptying one empties all. The zero Box is empty.
type Box[T any] struct{ slot func() **T }

// Hide puts v in a Box.
func Hide[T any](v *T) Box[T] { return Box[T]{func() **T { return &v }} }

// Open returns the content, or nil if the Box is empty.
func (b Box[T]) Open() *T {
	if b.slot == nil {
		return nil
	}
	return *b.slot()
}

// Empty drops the content. Clearing it first is the caller's job.
func (b Box[T]) Empty() {
	if b.slot != nil {
		*b.slot() = nil
	}
}
