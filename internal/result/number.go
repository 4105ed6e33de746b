package result

import (
	"math"
	"strconv"
)

// Number is one named number.
type Number struct {
	ID         string  `csv:"id"`
	Value      float64 `csv:"value"`
	Unit       string  `csv:"unit"`
	Experiment string  `csv:"experiment"`
	Meaning    string  `csv:"meaning"`
}

// Numbers is the one flat list of everything reported.
const Numbers Table[Number] = "numbers.csv"

// Values holds the named numbers by id.
type Values map[string]Number

// ReadValues reads numbers.csv.
func ReadValues(files Files) (Values, error) {
	rows, err := Numbers.Read(files)
	values := make(Values, len(rows))
	for _, n := range rows {
		values[n.ID] = n
	}
	return values, err
}

// Format writes x to 10 significant digits, without an exponent where that reads well.
func Format(x float64) string {
	x = Round(x, 10)
	if size := math.Abs(x); size != 0 && (size < 1e-4 || size >= 1e15) {
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// Round rounds x to at most 12 significant digits, alike on every processor.
//
// Fused multiply-add moves a result by a unit in the last place, which decides
// the rounding of a value such as 1.25 that lies on a tie. Rounding to 13
// digits first puts such a value back on the tie.
func Round(x float64, digits int) float64 {
	for _, n := range []int{13, digits} {
		x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', n-1, 64), 64)
	}
	if x == 0 {
		return 0 // not -0
	}
	return x
}

// Percent returns part as a percentage of whole.
func Percent[N int | float64](part, whole N) float64 { return 100 * float64(part) / float64(whole) }
