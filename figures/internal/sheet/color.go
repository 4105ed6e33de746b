package sheet

import "fmt"

// Color is an opaque colour, 0xRRGGBB.
type Color uint32

// The colours that a sheet itself needs.
const (
	None  Color = 0
	White Color = 0xffffff
	Ink   Color = 0x1b2430
)

func rgb(r, g, b int) Color { return Color(r<<16 | g<<8 | b) }

func (c Color) channels() (r, g, b int) { return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff) }

// RGBA implements [image/color.Color].
func (c Color) RGBA() (r, g, b, a uint32) {
	red, green, blue := c.channels()
	return uint32(red) * 0x101, uint32(green) * 0x101, uint32(blue) * 0x101, 0xffff
}

// String returns the colour as CSS writes it.
func (c Color) String() string { return fmt.Sprintf("#%06x", uint32(c)) }

// Tint returns percent of c, mixed with white.
func (c Color) Tint(percent int) Color {
	mix := func(v int) int { return 255 - (255-v)*percent/100 }
	r, g, b := c.channels()
	return rgb(mix(r), mix(g), mix(b))
}

// Grey returns the colour's level in a greyscale print, from 0 to 255.
func (c Color) Grey() int {
	r, g, b := c.channels()
	return (299*r + 587*g + 114*b) / 1000
}

// Contrast returns the colour for text on c.
func (c Color) Contrast() Color {
	if c != None && c.Grey() < 130 {
		return White
	}
	return Ink
}
