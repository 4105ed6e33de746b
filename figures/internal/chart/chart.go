// Package chart lays out the kinds of chart that the figures are made of. A
// chart is plain data, so the report can give the same one to ECharts.
package chart

import "github.com/bindery-kex/bindery/figures/internal/sheet"

// Drawing is anything that lays itself out.
type Drawing interface{ Draw() *sheet.Sheet }

// The sizes in print. Narrow figures stand in pairs, so they share a height.
const (
	Wide   = 164 * sheet.MM
	Narrow = 80 * sheet.MM
	Height = 60 * sheet.MM
)

// The colours of the schemes, from light to dark. They differ in lightness, so
// they stay apart in greyscale and for colour-blind readers.
const (
	X25519 sheet.Color = 0xf2b84b
	MLKEM  sheet.Color = 0x4fb3b0
	Plain  sheet.Color = 0x8563ad
	Bound  sheet.Color = 0x1d3c6e
)

// The colours of everything that is not a scheme.
const (
	Harm   sheet.Color = 0xc2412b // the attacker, and what it achieves
	Slate  sheet.Color = 0x596577
	Silver sheet.Color = 0xc5ccd6
	Grid   sheet.Color = 0xe3e7ec
	Wash   sheet.Color = 0xf2f4f7
)

// The kinds of text.
var (
	Body   = sheet.Type{}
	Strong = sheet.Type{Bold: true}
	Muted  = sheet.Type{Color: Slate}
)

// Rule is the pen of axes and other thin lines.
var Rule = sheet.Pen{Stroke: Slate, Width: 0.5}

// line is the height of a line of text.
const line = 11
