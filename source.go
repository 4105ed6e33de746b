// Package bindery carries the checkout's own files into the binaries. The
// library for other programs is in kex.
package bindery

import "embed"

// Source holds the paper's inputs, which serve where a folder has none of its
// own, and the code of every stage, whose hash says when a stage is out of date.
//
//go:embed paper.yaml
//go:embed go.sum gate gen internal kex
var Source embed.FS
