package figures

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bindery-kex/bindery/internal/result"
)

// grid sweeps xs for each of series settings of a second key. A NaN fails the gate.
func grid(xs []string, series, shown int, value func(x, series, shown int) float64) SweepData {
	s := SweepData{Keys: []string{"radio.uj_per_byte", "mcu.clock_mhz"}[:min(series, 2)]}
	for k := range shown {
		s.Shown, s.Units = append(s.Shown, fmt.Sprint("cost.hybrid_bound.number_", k)), append(s.Units, "mJ")
	}
	for i, x := range xs {
		for j := range series {
			p := SweepPoint{Settings: []string{x, fmt.Sprint(16 * (j + 1))}[:len(s.Keys)], Passed: !math.IsNaN(value(i, j, 0))}
			for k := 0; k < shown && p.Passed; k++ {
				p.Values = append(p.Values, value(i, j, k))
			}
			s.Points = append(s.Points, p)
		}
	}
	return s
}

func upTo(n int) (xs []string) {
	for i := range n {
		xs = append(xs, fmt.Sprint(i+1))
	}
	return xs
}

func TestSweep(t *testing.T) {
	rising := func(x, series, shown int) float64 { return float64((x+1)*(series+2) + shown) }
	always := func(v float64) func(int, int, int) float64 { return func(int, int, int) float64 { return v } }
	for _, c := range []struct {
		name string
		data SweepData
		log  bool
		want string
	}{
		{"one point", grid([]string{"4.8"}, 1, 1, rising), false, "4.8"},
		{"one point at zero", grid([]string{"0"}, 1, 1, always(0)), false, "0"},
		{"decades", grid([]string{"4.8", "0.1", "1", "100"}, 3, 2, rising), true, "mcu.clock_mhz = 48"},
		{"decades from zero", grid([]string{"0", "0.1", "1", "100"}, 1, 1, rising), false, "100"},
		{"names", grid(names, 2, 3, rising), false, "radio.uj_per_byte"},
		{"two names", grid([]string{"published", hostile}, 1, 1, rising), false, hostile},
		{"not numbers", grid([]string{"nan", "inf", "\x00\xff", "1"}, 1, 1, always(-190)), false, "1"},
		{"large seeds", grid([]string{"18446744073709551614", "18446744073709551615"}, 1, 1, rising), false, "18446744073709551615"},
		{"some fail", grid(upTo(6), 2, 1, func(x, series, _ int) float64 { return math.Sqrt(float64(x*(series+1) - 2)) }), false, "Failed the gate"},
		{"all fail", grid(upTo(3), 1, 2, always(math.NaN())), false, "Failed the gate"},
		{"many series", grid(upTo(25), 40, 8, rising), false, "28 more, in sweep.csv"},
		{"many points", grid(upTo(1000), 1, 1, rising), true, "mJ"},
	} {
		t.Run(c.name, func(t *testing.T) {
			panels := must(c.data.panels())
			if len(panels) != len(c.data.Shown) || panels[0].X.Log != c.log {
				t.Errorf("%d panels, log axis %v", len(panels), panels[0].X.Log)
			}
			if lines := proofread(t, "sweep", panels); !slices.Contains(lines, c.want) {
				t.Errorf("no %q among %q", c.want, lines)
			}
		})
	}
}

func TestSweepOverRandomRanges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	number := func() func() float64 {
		centre := float64(random.IntN(21)-5) * math.Pow10(random.IntN(25)-12)
		spread := max(math.Abs(centre), 1e-12) * math.Pow10(random.IntN(14)-10)
		return func() float64 { return result.Round(centre+spread*float64(random.IntN(1000))/1000, 10) }
	}
	for i := range 150 {
		x, y := number(), number()
		xs := make([]string, 1+random.IntN(8))
		for j := range xs {
			xs[j] = result.Format(x())
		}
		data := grid(xs, 1, 2, func(int, int, int) float64 { return y() })
		proofread(t, fmt.Sprint(i), must(data.panels()))
	}
}

func TestSweepFiles(t *testing.T) {
	good := grid(upTo(2), 1, 1, func(int, int, int) float64 { return 1 })
	if files := must(Sweep(good)); len(files) != 2 || !strings.HasPrefix(string(files["sweep.pdf"]), "%PDF") || !strings.HasPrefix(string(files["sweep.svg"]), "<svg") {
		t.Errorf("got %d files", len(files))
	}
	for _, points := range [][]SweepPoint{nil, {{}}, {{Settings: []string{"1"}, Passed: true}}} {
		good.Points = points
		if _, err := Sweep(good); err == nil {
			t.Errorf("accepted %v", points)
		}
	}
}
