package figures

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg/draw"

	"github.com/bindery-kex/bindery/figures/internal/chart"
	"github.com/bindery-kex/bindery/figures/internal/sheet"
	"github.com/bindery-kex/bindery/internal/result"
)

// SweepData is the outcome of a sweep over parameters.
type SweepData struct {
	Keys   []string // the varied keys; the first goes on the x axis
	Shown  []string // number ids, a panel each
	Units  []string // one for each shown id
	Points []SweepPoint
}

// SweepPoint is one run of a sweep.
type SweepPoint struct {
	Settings []string  // a value for each key, not always a number
	Values   []float64 // one for each shown id, if Passed
	Passed   bool      // the gate's verdict
}

// Sweep returns sweep.pdf and sweep.svg, with a series for each combination of
// the keys after the first. A point that failed the gate is a cross on the x axis.
func Sweep(s SweepData) (result.Files, error) {
	panels, err := s.panels()
	if err != nil {
		return nil, fmt.Errorf("cannot plot the sweep: %w", err)
	}
	return render(panels, paths("sweep"), strings.Join(s.Shown, ", ")+" against "+s.Keys[0])
}

func (s SweepData) panels() (chart.Panels, error) {
	if len(s.Keys) == 0 || len(s.Shown) == 0 || len(s.Points) == 0 {
		return nil, errors.New("it needs a key, a number to show and a point")
	}
	for i, p := range s.Points {
		if len(p.Settings) != len(s.Keys) || p.Passed && len(p.Values) != len(s.Shown) {
			return nil, fmt.Errorf("point %d has %d settings and %d values, for %d keys and %d numbers", i+1, len(p.Settings), len(p.Values), len(s.Keys), len(s.Shown))
		}
	}
	x, places := s.xAxis()
	panels := make(chart.Panels, len(s.Shown))
	for i, id := range s.Shown {
		panels[i] = s.panel(i, places)
		panels[i].Heading, panels[i].X = id, x
		if i < len(s.Units) {
			panels[i].Y.Title = s.Units[i]
		}
	}
	return panels, nil
}

// xAxis returns the axis of the first key, and the place of each point on it.
func (s SweepData) xAxis() (chart.Axis, []float64) {
	axis, places := chart.Axis{Title: s.Keys[0], Whole: true}, make([]float64, len(s.Points))
	numeric := true
	for i, p := range s.Points {
		v, err := strconv.ParseFloat(p.Settings[0], 64)
		// Beyond this, as with large seeds, a float64 no longer tells settings apart.
		numeric = numeric && err == nil && math.Abs(v) < 1e15
		places[i], axis.Whole = v, axis.Whole && v == math.Trunc(v)
	}
	if numeric {
		axis.Log, axis.Marks = spans(places, 40), slices.Compact(slices.Sorted(slices.Values(places)))
		return axis, places
	}
	for i, p := range s.Points {
		places[i] = float64(index(&axis.Names, p.Settings[0]))
	}
	return axis, places
}

// spans reports whether values are positive, and the greatest is ratio times the least.
func spans(values []float64, ratio float64) bool {
	return len(values) > 0 && slices.Min(values) > 0 && slices.Max(values)/slices.Min(values) >= ratio
}

// index returns the place of name in names, where it adds a new one.
func index(names *[]string, name string) int {
	if i := slices.Index(*names, name); i >= 0 {
		return i
	}
	*names = append(*names, name)
	return len(*names) - 1
}

func (s SweepData) panel(shown int, places []float64) (c chart.XY) {
	failed := chart.Series{Name: "Failed the gate", Color: chart.Harm, Marker: draw.CrossGlyph{}, Floor: true}
	var names []string
	var values []float64
	for i, p := range s.Points {
		var settings []string
		for k, key := range s.Keys[1:] {
			settings = append(settings, key+" = "+p.Settings[k+1])
		}
		n := index(&names, strings.Join(settings, ", "))
		if n == len(c.Series) {
			c.Series = append(c.Series, sweepSeries(n, names[n]))
		}
		point := chart.Point{X: places[i], Y: math.NaN()}
		if p.Passed {
			point.Y = p.Values[shown]
			values = append(values, point.Y)
		} else {
			failed.Points = append(failed.Points, point)
		}
		c.Series[n].Points = append(c.Series[n].Points, point)
	}
	for _, series := range c.Series {
		slices.SortStableFunc(series.Points, func(a, b chart.Point) int { return cmp.Compare(a.X, b.X) })
	}
	if len(c.Series) > sweepStyles { // the unnamed ones go behind the others
		key := sweepSeries(sweepStyles, "")
		key.Name = fmt.Sprintf("%d more, in sweep.csv", len(c.Series)-sweepStyles)
		c.Series = slices.Concat(c.Series[sweepStyles:], c.Series[:sweepStyles], []chart.Series{key})
	}
	if len(failed.Points) > 0 {
		c.Series = append(c.Series, failed)
	}
	c.Y.Log = spans(values, 1000)
	return c
}

// sweepStyles is how many series can be told apart, also in greyscale.
const sweepStyles = 12

func sweepSeries(n int, name string) chart.Series {
	if n >= sweepStyles {
		return chart.Series{Color: chart.Silver, Line: chart.Solid, Marker: draw.PlusGlyph{}}
	}
	return chart.Series{
		Name:   name,
		Color:  []sheet.Color{chart.Bound, chart.X25519, chart.MLKEM, chart.Plain}[n%4],
		Marker: []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}}[n%4],
		Line:   []chart.Line{chart.Solid, chart.Dashed, chart.Dotted}[n/4],
	}
}
