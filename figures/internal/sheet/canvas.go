package sheet

import (
	"image"
	"image/color"
	"math/cmplx"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Canvas returns a part of the sheet for gonum/plot to draw on.
func (s *Sheet) Canvas(b Box) draw.Canvas {
	return draw.Canvas{
		Canvas:    &canvas{sheet: s, state: state{color: Ink, width: 1, factor: 1}},
		Rectangle: vg.Rectangle{Min: s.toPlot(Point{b.X, b.Bottom()}), Max: s.toPlot(Point{b.Right(), b.Y})},
	}
}

// toPlot converts to the coordinates of gonum/plot, where y rises.
func (s *Sheet) toPlot(p Point) vg.Point { return vg.Point{X: vg.Length(p.X), Y: vg.Length(s.H - p.Y)} }

// FromPlot undoes toPlot.
func (s *Sheet) FromPlot(p vg.Point) Point { return Point{float64(p.X), s.H - float64(p.Y)} }

// canvas is a [vg.Canvas] for vector plots: it scales both directions alike, and has no images.
type canvas struct {
	sheet *Sheet
	state
	saved []state
}

type state struct {
	color          Color
	width          float64
	dash           [2]float64
	factor, origin complex128 // a point z lies at origin + factor·z
}

func (c *canvas) SetLineWidth(w vg.Length)            { c.width = float64(w) }
func (c *canvas) SetColor(col color.Color)            { c.color = convert(col) }
func (c *canvas) Rotate(angle float64)                { c.factor *= cmplx.Rect(1, angle) }
func (c *canvas) Translate(p vg.Point)                { c.origin = c.transform(p) }
func (c *canvas) Scale(x, _ float64)                  { c.factor *= complex(x, 0) }
func (c *canvas) Push()                               { c.saved = append(c.saved, c.state) }
func (c *canvas) Pop()                                { c.state, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1] }
func (c *canvas) Fill(p vg.Path)                      { c.sheet.paint(Pen{Fill: c.color}, c.path(p)) }
func (c *canvas) DrawImage(vg.Rectangle, image.Image) {}

func (c *canvas) SetLineDash(pattern []vg.Length, _ vg.Length) {
	if c.dash = [2]float64{}; len(pattern) > 0 {
		c.dash = [2]float64{float64(pattern[0]), float64(pattern[1%len(pattern)])}
	}
}

func (c *canvas) Stroke(p vg.Path) {
	if c.width > 0 {
		c.sheet.paint(Pen{Stroke: c.color, Width: c.width, Dash: c.dash}, c.path(p))
	}
}

func (c *canvas) FillString(f font.Face, at vg.Point, line string) {
	at.Y += capHeight * f.Font.Size / 2
	c.sheet.Text(Type{Size: float64(f.Font.Size), Bold: f.Font.Weight > 0, Color: c.color, Up: imag(c.factor) > 0}, c.place(at), line)
}

func (c *canvas) transform(p vg.Point) complex128 {
	return c.origin + c.factor*complex(float64(p.X), float64(p.Y))
}

func (c *canvas) place(p vg.Point) Point {
	z := c.transform(p)
	return Point{real(z), c.sheet.H - imag(z)}
}

func (c *canvas) path(from vg.Path) (p path) {
	for _, part := range from {
		switch at := c.place(part.Pos); part.Type {
		case vg.MoveComp:
			p.add('M', at)
		case vg.LineComp:
			p.lineTo(at)
		case vg.ArcComp:
			p.arc(at, float64(part.Radius)*cmplx.Abs(c.factor), part.Start+cmplx.Phase(c.factor), part.Angle)
		case vg.CurveComp:
			p.add('C', c.place(part.Control[0]), c.place(part.Control[len(part.Control)-1]), at)
		case vg.CloseComp:
			p.add('Z')
		}
	}
	return p
}

func convert(c color.Color) Color {
	if c == nil {
		return Ink
	}
	r, g, b, _ := c.RGBA()
	if converted := rgb(int(r>>8), int(g>>8), int(b>>8)); converted != None {
		return converted
	}
	return Ink
}

// Style returns t as a style of gonum/plot that measures and sets text on this sheet.
func (s *Sheet) Style(t Type, y text.YAlignment) text.Style {
	return text.Style{Font: font.Font{Size: vg.Length(t.size())}, XAlign: text.XAlignment(-t.Align), YAlign: y, Handler: handler{s, t}}
}

// handler is a [text.Handler] whose lines are as high as their capitals, so
// that a tick label centres on its tick.
type handler struct {
	sheet *Sheet
	Type
}

func (h handler) height() vg.Length        { return vg.Length(capHeight * h.size()) }
func (handler) Cache() *font.Cache         { return font.DefaultCache }
func (handler) Lines(line string) []string { return []string{line} }

func (h handler) Extents(font.Font) font.Extents {
	return font.Extents{Ascent: h.height(), Height: h.height()}
}

func (h handler) Box(line string, _ font.Font) (width, height, depth vg.Length) {
	return vg.Length(h.Width(line)), h.height(), 0
}

func (h handler) Draw(_ vg.Canvas, line string, style text.Style, at vg.Point) {
	at.Y += h.height() * vg.Length(style.YAlign+0.5)
	h.sheet.Text(h.Type, h.sheet.FromPlot(at), line)
}
