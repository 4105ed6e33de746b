package report

import (
	"math"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"github.com/bindery-kex/bindery/figures/internal/chart"
	"github.com/bindery-kex/bindery/figures/internal/sheet"
	"github.com/bindery-kex/bindery/internal/result"
)

// interactive is one chart for charts.js. The page takes only the options from
// go-echarts, whose own pages have random ids and load the library from the network.
type interactive struct {
	Option map[string]any `json:"option"`
	Height int            `json:"height"` // in pixels
	Rows   []row          `json:"rows,omitempty"`
}

// row is the text that goes with one category of a bar chart.
type row struct {
	Heading string `json:"heading,omitempty"`
	Total   string `json:"total,omitempty"`
	Note    string `json:"note,omitempty"`
}

// gap is how ECharts writes a missing value.
const gap = "-"

// interactives returns nothing for a diagram, which stays an SVG.
func interactives(drawing chart.Drawing) []interactive {
	switch c := drawing.(type) {
	case chart.Bars:
		return []interactive{bars(c)}
	case chart.Spread:
		return []interactive{bars(c.Bars), ranges(c)}
	case chart.XY:
		return []interactive{lines(c)}
	}
	return nil
}

func frame(c *charts.RectChart, x opts.XAxis, y opts.YAxis, legend bool) map[string]any {
	x.NameLocation, x.NameGap, y.NameLocation, y.NameGap = "middle", 27, "middle", 40
	c.SetGlobalOptions(
		charts.WithXAxisOpts(x), charts.WithYAxisOpts(y), charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: opts.Bool(legend), Left: "0", Top: "0", ItemHeight: 10, ItemWidth: 24}),
		charts.WithTooltipOpts(opts.Tooltip{Show: opts.Bool(true), Trigger: "axis"}),
		charts.WithDataZoomOpts(opts.DataZoom{Type: "slider", XAxisIndex: 0, FilterMode: "none"}),
	)
	return c.JSON()
}

func levelFrame(c *charts.RectChart, axis string, labels []string, legend bool) map[string]any {
	return frame(c, opts.XAxis{Type: "value", Name: axis}, opts.YAxis{Type: "category", Data: labels, Inverse: opts.Bool(true)}, legend)
}

func label(bar chart.Bar) string {
	if bar.Assumed {
		return bar.Label + "\n(assumed)"
	}
	return bar.Label
}

func bars(c chart.Bars) interactive {
	var labels []string
	var rows []row
	data := make([][]opts.BarData, len(c.Parts))
	for i, bar := range c.Rows {
		if bar.Group != "" && (i == 0 || bar.Group != c.Rows[i-1].Group) {
			labels, rows = append(labels, ""), append(rows, row{Heading: bar.Group})
			for part := range data {
				data[part] = append(data[part], opts.BarData{Value: gap})
			}
		}
		labels, rows = append(labels, label(bar)), append(rows, row{Total: chart.Fixed(bar.Total, c.Decimals), Note: bar.Note})
		for part, v := range bar.Values {
			item := opts.BarData{Value: rounded(v), ItemStyle: &opts.ItemStyle{Color: c.Color(bar, part).String()}}
			if v == 0 {
				item.Value = gap
			} else if c.Named {
				item.Label = &opts.Label{Show: opts.Bool(true), Formatter: "{a}", Color: c.Color(bar, part).Contrast().String()}
			}
			data[part] = append(data[part], item)
		}
	}
	b := charts.NewBar()
	for i, part := range c.Parts {
		b.AddSeries(part.Name, data[i], colored(part.Color), charts.WithBarChartOpts(opts.BarChart{Stack: "all", BarCategoryGap: "32%"}))
	}
	return interactive{levelFrame(&b.RectChart, c.Axis, labels, len(c.Parts) > 1), max(340, 100+24*len(rows)), rows}
}

func ranges(c chart.Spread) interactive {
	var labels []string
	for i := range c.Ranges {
		labels = append(labels, label(c.Rows[i]))
	}
	l := charts.NewLine()
	for _, band := range []struct {
		name     string
		from, to int
		width    float32
		color    sheet.Color
	}{{"5th to 95th percentile", 0, 4, 1.5, chart.Slate}, {"25th to 75th", 1, 3, 20, chart.Bound.Tint(35)}, {"Median", 2, 2, 1, chart.Bound}} {
		var data []opts.LineData
		for i, r := range c.Ranges {
			data = append(data, at(r[band.from], float64(i)), at(r[band.to], float64(i)), opts.LineData{Value: gap})
		}
		l.AddSeries(band.name, data, colored(band.color), charts.WithLineStyleOpts(opts.LineStyle{Width: band.width}), symbols(band.from == band.to))
	}
	return interactive{Option: levelFrame(&l.RectChart, c.RangeAxis, labels, true), Height: max(340, 124+24*len(labels))}
}

func lines(c chart.XY) interactive {
	l := charts.NewLine()
	for _, s := range c.Series {
		var points, intervals []opts.LineData
		for _, p := range s.Points {
			if !s.Floor && (p.Y > 0 || !c.Y.Log) {
				points = append(points, at(p.X, p.Y))
			}
			if p.Low != p.High {
				if p.Low > 0 || !c.Y.Log {
					intervals = append(intervals, at(p.X, p.Low))
				}
				intervals = append(intervals, at(p.X, p.High), opts.LineData{Value: gap})
			}
		}
		name, style := sheet.Plain(s.Name), opts.LineStyle{Type: string(s.Line), Width: 2}
		if s.Floor { // a log axis has no zero, so only the interval's upper end shows
			name, points, intervals = name+": upper limit", intervals, nil
			s.Color = s.Color.Tint(50)
		}
		if s.Line == "" {
			style.Opacity = opts.Float(0)
		}
		l.AddSeries(name, points, colored(s.Color), symbols(s.Marker != nil), charts.WithLineStyleOpts(style), func(series *charts.SingleSeries) {
			if s.Steps {
				series.Step = "end"
			}
		})
		if intervals != nil { // under the same name, the legend hides both
			l.AddSeries(name, intervals, colored(s.Color), charts.WithLineStyleOpts(opts.LineStyle{Width: 1}), func(series *charts.SingleSeries) {
				series.Symbol, series.SymbolSize = "rect", []float64{7, 1}
			})
		}
	}
	kind := map[bool]string{false: "value", true: "log"}
	x, y := opts.XAxis{Type: kind[c.X.Log], Name: c.X.Title}, opts.YAxis{Type: kind[c.Y.Log], Name: c.Y.Title}
	if c.X.Whole {
		x.MinInterval = 1
	}
	return interactive{Option: frame(&l.RectChart, x, y, true), Height: 340}
}

func colored(c sheet.Color) charts.SeriesOpts {
	if c == sheet.None {
		c = chart.Slate
	}
	return charts.WithItemStyleOpts(opts.ItemStyle{Color: c.String()})
}

func symbols(show bool) charts.SeriesOpts {
	return func(s *charts.SingleSeries) { s.Symbol, s.SymbolSize, s.ShowSymbol = "circle", 8, opts.Bool(show) }
}

// at returns a point, or a gap for one that JSON cannot hold.
func at(x, y float64) opts.LineData {
	if math.IsNaN(x+y) || math.IsInf(x+y, 0) {
		return opts.LineData{Value: gap}
	}
	return opts.LineData{Value: []float64{result.Round(x, 12), rounded(y)}}
}

func rounded(v float64) float64 { return result.Round(v, 6) }
