package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"

	"github.com/bindery-kex/bindery/figures/internal/sheet"
	"github.com/bindery-kex/bindery/internal/result"
)

// Axis describes one direction of a chart. Its range follows from the data.
type Axis struct {
	Title string    // with the unit
	Log   bool      // values that are not positive are left out
	Zero  bool      // the range starts at zero
	Whole bool      // no ticks between whole numbers
	Marks []float64 // where the ticks go, if not at round numbers
	Names []string  // makes the values 0, 1, … categories
}

// scale is an axis with its range.
type scale struct {
	Axis
	min, max float64
}

// over returns a's scale for values, with margin as a share of their range to spare.
func (a Axis) over(values []float64, margin float64) scale {
	if a.Names != nil {
		return scale{a, -0.5, float64(len(a.Names)) - 0.5}
	}
	values = slices.DeleteFunc(values, func(v float64) bool { return !a.shows(v) })
	if len(values) == 0 {
		values = []float64{1}
	}
	low, high := slices.Min(values), slices.Max(values)
	if a.Log {
		spare := max(1.25, math.Pow(high/low, margin))
		return scale{a, low / spare, high * spare}
	}
	if a.Zero {
		low = min(low, 0)
	}
	spare := (high - low) * margin
	if result.Round(low, 9) == result.Round(high, 9) {
		if spare = math.Abs(high) / 8; spare == 0 || a.Whole {
			spare = 1.125
		}
	}
	if a.Zero && low == 0 {
		return scale{a, 0, high + spare}
	}
	return scale{a, low - spare, high + spare}
}

func (a Axis) shows(v float64) bool {
	return !math.IsNaN(v) && !math.IsInf(v, 0) && (v > 0 || !a.Log)
}

func (s scale) normalizer() plot.Normalizer {
	if s.Log {
		return plot.LogScale{}
	}
	return plot.LinearScale{}
}

// ticks returns as many ticks as stay clear of each other along length, where
// room says how much of it a label takes.
func (s scale) ticks(length float64, room func(label string) float64) []plot.Tick {
	for sparseness := 0; ; sparseness++ {
		var ticks []plot.Tick
		end, fits := math.Inf(-1), true
		for _, v := range s.candidates(sparseness) {
			if v < result.Round(s.min, 12) || v > result.Round(s.max, 12) {
				continue
			}
			label := exact(v)
			if s.Names != nil {
				label = Body.Fit(s.Names[int(v)], max(40, length/float64(len(s.Names))-8))
			}
			at, half := length*s.normalizer().Normalize(s.min, s.max, v), room(label)/2
			if fits = sheet.Snap(at-half) >= end; !fits {
				break
			}
			end = sheet.Snap(at + half)
			ticks = append(ticks, plot.Tick{Value: v, Label: label})
		}
		if fits {
			return ticks
		}
	}
}

// candidates returns places for ticks, fewer as sparseness rises.
func (s scale) candidates(sparseness int) (values []float64) {
	_, first := scientific(s.min)
	_, last := scientific(s.max)
	switch {
	case s.Names != nil:
		for i := 0; i < len(s.Names); i += sparseness + 1 {
			values = append(values, float64(i))
		}
	case s.Marks != nil && sparseness == 0:
		return s.Marks
	case s.Marks != nil && sparseness == 1 && s.Log:
		for i := (len(s.Marks) - 1) % 2; i < len(s.Marks); i += 2 {
			values = append(values, s.Marks[i])
		}
	case s.Log && result.Round(s.max/s.min, 9) < 8:
		return s.evenly(sparseness)
	case s.Log && sparseness < 3 && last-first < 3:
		for i := range 3 * (last - first + 1) {
			values = append(values, round(i, first))
		}
	case s.Log:
		for e := first; e <= last; e++ {
			if e%max(1, sparseness-2) == 0 {
				values = append(values, round(0, e))
			}
		}
	default:
		return s.evenly(sparseness)
	}
	return values
}

// evenly returns multiples of a round step, at most nine of them in range.
func (s scale) evenly(sparseness int) (values []float64) {
	_, exponent := scientific((s.max - s.min) / 8)
	if s.Whole {
		exponent = max(exponent, 0)
	}
	step := round(sparseness, exponent)
	if (s.max-s.min)/step > 8.01 {
		return s.evenly(sparseness + 1)
	}
	first := math.Floor(s.min/step) - 1
	for i := range 12 {
		values = append(values, result.Round((first+float64(i))*step, 12))
	}
	return values
}

// round returns the i-th of 1, 2, 5, 10, 20, … times a power of ten.
func round(i, exponent int) float64 {
	return result.Round([]float64{1, 2, 5}[i%3]*math.Pow10(exponent+i/3), 1)
}

// newPlot returns a plot in the house style, with an x axis along length.
func newPlot(s *sheet.Sheet, x scale, length float64) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	for _, a := range []*plot.Axis{&p.X, &p.Y} {
		a.Padding, a.Tick.Length = 0, 0
		a.Color, a.Width = Rule.Stroke, 0
	}
	p.X.Width = 0.5
	p.X.Tick.LineStyle, p.X.Tick.Length = p.X.LineStyle, 2.5
	p.X.Tick.Label = s.Style(Muted.Aligned(sheet.Centre), text.YTop-0.5)
	p.Y.Tick.Label = s.Style(Muted.Aligned(sheet.Right), text.YCenter)
	x.apply(&p.X, x.ticks(length, func(label string) float64 { return Body.Width(label) + 7 }))
	scale{max: 1}.apply(&p.Y, nil)
	return p
}

func (s scale) apply(a *plot.Axis, ticks []plot.Tick) {
	a.Min, a.Max, a.Scale, a.Tick.Marker = s.min, s.max, s.normalizer(), plot.ConstantTicks(ticks)
}

// The heights below a plot: of its title, and of that with the ticks.
const (
	titleHeight = 15
	axisHeight  = titleHeight + 8.25
)

// xTitle centres a title under data, as far as the box around it allows.
func xTitle(s *sheet.Sheet, box, data sheet.Box, title string) {
	title = Body.Fit(title, box.W)
	x := min(data.Middle().X, box.Right()-Body.Width(title)/2)
	s.Text(Body.Aligned(sheet.Centre), sheet.Pt(x, box.Bottom()-4.5), title)
}

// dataBox returns where p puts its data when it is drawn in box.
func dataBox(s *sheet.Sheet, p *plot.Plot, box sheet.Box) sheet.Box {
	c := p.DataCanvas(s.Canvas(box))
	low, high := s.FromPlot(c.Min), s.FromPlot(c.Max)
	return sheet.Rect(low.X, high.Y, high.X-low.X, low.Y-high.Y)
}
