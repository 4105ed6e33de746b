package report

import (
	"slices"

	"github.com/bindery-kex/bindery/figures/internal/chart"
	"github.com/bindery-kex/bindery/gate"
	"github.com/bindery-kex/bindery/internal/result"
)

type verdict struct {
	Checks, Failed []gate.Row
	Categories     []category
	Paper, Ours    origin
	Drifted        []gate.Claim
	Findings       []finding
}

type category struct {
	gate.Category
	Checks []gate.Row
	Passed int
}

// origin holds the paper's claims, or ours.
type origin struct {
	Claims   []gate.Claim
	Statuses []status
}

type status struct {
	Name, Meaning string
	Count         int
}

// finding holds the claims that differ for one reason.
type finding struct {
	Reason string
	Claims []gate.Claim
}

// Passed returns the number of checks that passed.
func (v verdict) Passed() int { return len(v.Checks) - len(v.Failed) }

func (v *verdict) read(files result.Files) (err error) {
	if v.Checks, err = gate.Table.Read(files); err != nil {
		return err
	}
	claims, err := gate.Claims.Read(files)
	if err != nil {
		return err
	}
	v.Failed = gate.Failed(v.Checks)
	for _, c := range gate.Categories {
		checks := where(v.Checks, func(r gate.Row) bool { return r.Category == c.ID })
		v.Categories = append(v.Categories, category{c, checks, gate.Passed(checks)})
	}
	v.Paper, v.Ours = newOrigin(claims, gate.FromPaper), newOrigin(claims, gate.Ours)
	v.Drifted = gate.Drift(claims)
	for _, c := range where(claims, func(c gate.Claim) bool { return c.Status == gate.Differs }) {
		i := slices.IndexFunc(v.Findings, func(f finding) bool { return f.Reason == c.Note })
		if i < 0 {
			i, v.Findings = len(v.Findings), append(v.Findings, finding{Reason: c.Note})
		}
		v.Findings[i].Claims = append(v.Findings[i].Claims, c)
	}
	return nil
}

func newOrigin(claims []gate.Claim, from string) origin {
	o := origin{Claims: where(claims, func(c gate.Claim) bool { return c.Origin == from })}
	for _, s := range gate.Statuses {
		o.Statuses = append(o.Statuses, status{s.Name, s.Meaning, gate.Count(claims, from, s.Name)})
	}
	return o
}

func where[T any](all []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(v T) bool { return !keep(v) })
}

type headline struct{ ID, Value, Unit, About string }

func (p *page) readHeadlines(files result.Files) error {
	values, err := result.ReadValues(files)
	for _, h := range []struct {
		id, unit, about string
		decimals        int
	}{
		{"cost.hybrid_bound.bytes", "bytes", "on the wire for the bound hybrid", 0},
		{"cost.hybrid_bound.energy_mj", "mJ", "for one such handshake, radio included", 2},
		{"binding.compute_pct", "%", "more computation for binding, in the paper’s model", 1},
		{"binding.counted.compute_pct", "%", "more computation for binding, as counted in the code", 1},
	} {
		if n, ok := values[h.id]; ok {
			p.Headlines = append(p.Headlines, headline{h.id, chart.Fixed(n.Value, h.decimals), h.unit, h.about})
		}
	}
	return err
}
