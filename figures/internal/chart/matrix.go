package chart

import (
	"strings"

	"github.com/bindery-kex/bindery/figures/internal/sheet"
	"github.com/bindery-kex/bindery/internal/result"
)

// Matrix is a wide table of outcomes for two parties, beside each row's costs.
type Matrix struct {
	Columns []Column
	Costs   []string // the headings of the costs, as two lines
	Rows    []MatrixRow
}

// Column is one adversary.
type Column struct {
	Name   string
	Title  string // up to two lines
	Trials int
}

// MatrixRow is one schedule.
type MatrixRow struct {
	Name     string
	Outcomes [][2]Share // for each column: the initiator's, the responder's
	Costs    []Cost
}

// Cost is a value, and its rise over the first row.
type Cost struct{ Value, Rise string }

// Share is the percentage of trials in which a party is downgraded.
type Share float64

// String never rounds to 0 or 100, which mean never and always.
func (v Share) String() string {
	switch x := float64(v); {
	case x > 0 && x < 0.1:
		return "<0.1"
	case x > 99 && x < 100:
		return ">99"
	case x < 1:
		return exact(result.Round(x, 1))
	default:
		return Fixed(x, 0)
	}
}

// Level returns "never", "sometimes" or "always".
func (v Share) Level() string {
	switch v {
	case 0:
		return "never"
	case 100:
		return "always"
	}
	return "sometimes"
}

func (v Share) pen() sheet.Pen {
	return sheet.Pen{Fill: map[string]sheet.Color{"never": Wash, "sometimes": Harm.Tint(35), "always": Harm}[v.Level()]}
}

// Draw implements [Drawing].
func (c Matrix) Draw() *sheet.Sheet {
	const left, costWidth, top, pitch = 60, 35, 56, 24
	bottom := top + pitch*float64(len(c.Rows))
	s := sheet.New(Wide, bottom+32)
	area := s.Area()
	costs := area.Right() - costWidth*float64(len(c.Costs))
	width := (costs - 2 - left) / float64(max(len(c.Columns), 1))
	cell := func(column, party int, y float64) sheet.Box {
		w := (width - 6.5) / 2
		return sheet.Rect(left+width*float64(column)+(w+1)*float64(party), y+2, w, pitch-4)
	}
	cost := func(i int, y float64) sheet.Point { return sheet.Pt(costs+costWidth*float64(i+1), y) }
	heading := func(from, to float64, text string) {
		s.Text(Strong, sheet.Pt(from, 6), text)
		s.Line(Rule, sheet.Pt(from, 14), sheet.Pt(to, 14))
	}
	heading(left, costs-7.5, "Left with a key of a weaker suite (% of trials)")
	heading(costs+4, area.Right(), "Counted cost")
	s.Text(Muted, sheet.Pt(area.X, bottom+7), "Trials")
	for i, column := range c.Columns {
		middle := cell(i, 1, 0).X - 0.5
		s.Lines(Body.Aligned(sheet.Centre), sheet.Pt(middle, 29), column.Title)
		s.Text(Muted.Aligned(sheet.Centre), sheet.Pt(middle, bottom+7), Count(column.Trials))
		for party, name := range []string{"I", "R"} {
			s.Text(Muted.Aligned(sheet.Centre), sheet.Pt(cell(i, party, 0).Middle().X, top-6), name)
		}
	}
	for i, title := range c.Costs {
		name, unit, _ := strings.Cut(title, "\n")
		s.Text(Body.Aligned(sheet.Right), cost(i, 29), name)
		s.Text(Muted.Aligned(sheet.Right), cost(i, top-6), unit)
	}
	for j, row := range c.Rows {
		y := top + pitch*float64(j)
		s.Text(Strong, sheet.Pt(area.X, y+pitch/2), Strong.Fit(row.Name, left-4))
		for i, outcome := range row.Outcomes {
			for party, share := range outcome {
				s.Chip(share.pen(), cell(i, party, y), sheet.Type{Bold: share > 0}, share.String())
			}
		}
		s.Line(sheet.Pen{Stroke: Grid, Width: 0.5}, sheet.Pt(costs+4, y), sheet.Pt(area.Right(), y))
		for i, v := range row.Costs {
			middle := y + pitch/2
			if v.Rise != "" {
				s.Text(Muted.Aligned(sheet.Right), cost(i, middle+4.7), Muted.Fit(v.Rise, costWidth-1.5))
				middle -= 4.7
			}
			s.Text(Body.Aligned(sheet.Right), cost(i, middle), Body.Fit(v.Value, costWidth-1.5))
		}
	}
	legend(s, sheet.Rect(left, bottom+20, area.Right()-left, line), []key{
		swatch("Never", sheet.Pen{Fill: Wash, Stroke: Silver, Width: 0.4}), swatch("Sometimes", Share(50).pen()), swatch("Always", Share(100).pen()),
	})
	s.Text(Muted.Aligned(sheet.Right), sheet.Pt(area.Right(), bottom+25.5), "I: initiator. R: responder. Rises are over the first row.")
	return s
}
