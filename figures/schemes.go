package figures

import (
	"github.com/bindery-kex/bindery/figures/internal/chart"
	"github.com/bindery-kex/bindery/figures/internal/sheet"
	"github.com/bindery-kex/bindery/gen/cost"
)

type scheme struct {
	label string
	color sheet.Color
}

var schemes = map[string]scheme{
	cost.X25519:      {"X25519", chart.X25519},
	cost.MLKEM768:    {"ML-KEM-768", chart.MLKEM},
	cost.HybridPlain: {"Plain hybrid", chart.Plain},
	cost.HybridBound: {"Bound hybrid", chart.Bound},
}

func schemeOf(id string) scheme {
	if s, ok := schemes[id]; ok {
		return s
	}
	return scheme{id, chart.Slate}
}

// bar returns a bar of one part, in the scheme's colour.
func (s scheme) bar(value float64) chart.Bar {
	return chart.Bar{Label: s.label, Values: []float64{value}, Total: value, Colors: []sheet.Color{s.color}}
}

func millions(cycles int) float64 { return float64(cycles) / 1e6 }

// profileHeading leaves room for a suffix, however long the name.
func profileHeading(name string) string { return "Profile “" + chart.Strong.Fit(name, 130) + "”" }
