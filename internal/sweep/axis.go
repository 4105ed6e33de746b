package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bindery-kex/bindery/internal/result"
)

// The limits of one sweep.
const (
	maxPoints = 1000
	maxShown  = 8
)

var errTooMany = fmt.Errorf("a sweep has at most %d points", maxPoints)

// parseAxes reads each key=values, and returns the keys and every combination
// of values, with the last key varying fastest.
func parseAxes(axes []string) (keys []string, points [][]string, err error) {
	if len(axes) == 0 {
		return nil, nil, errors.New("name a parameter to vary, as in --vary radio.uj_per_byte=0.1,1,4.8")
	}
	points = [][]string{nil}
	for _, axis := range axes {
		key, list, _ := strings.Cut(axis, "=")
		key = strings.TrimSpace(key)
		values, err := parseValues(list)
		switch {
		case err != nil:
		case slices.ContainsFunc(keys, func(k string) bool { return strings.EqualFold(k, key) }):
			err = errors.New("this key is varied twice")
		case len(points)*len(values) > maxPoints:
			err = errTooMany
		}
		if err != nil {
			return nil, nil, fmt.Errorf("--vary %s: %w", axis, err)
		}
		var crossed [][]string
		for _, point := range points {
			for _, value := range values {
				crossed = append(crossed, append(slices.Clone(point), value))
			}
		}
		keys, points = append(keys, key), crossed
	}
	return keys, points, nil
}

var (
	// An item ends at a comma, but not inside the brackets of a list-valued parameter.
	item      = regexp.MustCompile(`(?:\[[^\]]*\]|[^,])+`)
	rangeForm = regexp.MustCompile(`^([-+\d][-+\d.e]*?)\.\.([-+\d.e]+)(?::(x?)(.*))?$`)
)

// parseValues reads a list of values and ranges: 1,2,5 or 1..9:2 or 1..1000:x10.
func parseValues(list string) ([]string, error) {
	var values []string
	for _, text := range item.FindAllString(list, -1) {
		text = strings.TrimSpace(text)
		parts := rangeForm.FindStringSubmatch(text)
		if parts == nil {
			values = append(values, text)
			continue
		}
		expanded, err := expand(parts[1], parts[2], parts[4], parts[3] == "x")
		if err != nil {
			return nil, err
		}
		values = append(values, expanded...)
	}
	if len(values) == 0 {
		return nil, errors.New("give its values, as in key=1,2,5 or key=1..9:2")
	}
	return values, nil
}

func expand(fromText, toText, stepText string, multiply bool) ([]string, error) {
	from, fromErr := strconv.ParseFloat(fromText, 64)
	to, toErr := strconv.ParseFloat(toText, 64)
	step, stepErr := strconv.ParseFloat(cmp.Or(stepText, "1"), 64)
	rises := step > 0 && !math.IsInf(step, 0) && from <= to && (!multiply || step > 1 && from > 0)
	if errors.Join(fromErr, toErr, stepErr) != nil || !rises {
		return nil, errors.New("a range rises, as from..to, from..to:step or from..to:xfactor")
	}
	var values []string
	for i := 0.0; len(values) <= maxPoints; i++ {
		x := from + i*step
		if multiply {
			x = from * math.Pow(step, i)
		}
		if result.Round(x, 12) > to {
			return values, nil
		}
		values = append(values, result.Format(x))
	}
	return nil, errTooMany
}
