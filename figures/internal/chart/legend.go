package chart

import "github.com/bindery-kex/bindery/figures/internal/sheet"

// key is one entry of a legend.
type key struct {
	name   string
	width  float64
	sample func(*sheet.Sheet, sheet.Box)
}

func swatch(name string, pen sheet.Pen) key {
	return key{name, 7, func(s *sheet.Sheet, b sheet.Box) { s.Box(pen, b, 0) }}
}

// legend sets keys in rows at the top of box, and returns the rest of box.
// Having a place of its own, it never covers data.
func legend(s *sheet.Sheet, box sheet.Box, keys []key) sheet.Box {
	if len(keys) == 0 {
		return box
	}
	x, y := box.X, box.Y+2
	for _, k := range keys {
		name := Body.Fit(k.name, box.W-k.width-3)
		width := k.width + 3 + Body.Width(name)
		if sheet.Snap(x+width) > sheet.Snap(box.Right()) {
			x, y = box.X, y+line
		}
		k.sample(s, sheet.Rect(x, y, k.width, 7))
		s.Text(Body, sheet.Pt(x+k.width+3, y+3.5), name)
		x += width + 9
	}
	return box.Crop(0, y+line+1-box.Y, 0, 0)
}
