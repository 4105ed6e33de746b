// Package result reads and writes the CSV files that pass between stages.
package result

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Files holds file contents by their slash-separated path in the output folder.
type Files map[string][]byte

// Table is the path of a CSV file whose rows are of type R: a struct of
// string, int, float64 and bool fields, with column names in csv tags.
type Table[R any] string

// Path returns the file's path in the output folder.
func (t Table[R]) Path() string { return string(t) }

// Write stores rows in files. It refuses NaN and infinity.
func (t Table[R]) Write(files Files, rows []R) error {
	records := [][]string{t.columns()}
	for i := range rows {
		row := reflect.ValueOf(rows[i])
		record := make([]string, row.NumField())
		for j := range record {
			cell, err := formatCell(row.Field(j))
			if err != nil {
				return fmt.Errorf("%s, row %d, %s: %w", t, i+1, records[0][j], err)
			}
			record[j] = cell
		}
		records = append(records, record)
	}
	files[t.Path()] = Encode(records)
	return nil
}

// Read parses the table's file. Columns that R does not name are ignored.
func (t Table[R]) Read(files Files) ([]R, error) {
	data, ok := files[t.Path()]
	if !ok {
		return nil, fmt.Errorf("%s is missing, or is not among this stage's inputs", t)
	}
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t, err)
	}
	if len(records) == 0 {
		return nil, fmt.Errorf("%s is empty", t)
	}
	rows := make([]R, len(records)-1)
	for j, name := range t.columns() {
		at := slices.Index(records[0], name)
		if at < 0 {
			return nil, fmt.Errorf("%s has no column %q", t, name)
		}
		for i := range rows {
			if err := parseCell(records[i+1][at], reflect.ValueOf(&rows[i]).Elem().Field(j)); err != nil {
				return nil, fmt.Errorf("%s:%d: %s: cannot read %q", t, i+2, name, records[i+1][at])
			}
		}
	}
	return rows, nil
}

func (Table[R]) columns() []string {
	var names []string
	for field := range reflect.TypeFor[R]().Fields() {
		names = append(names, field.Tag.Get("csv"))
	}
	return names
}

// Encode returns records as CSV.
func Encode(records [][]string) []byte {
	var b bytes.Buffer
	w := csv.NewWriter(&b)
	for _, record := range records {
		guarded := make([]string, len(record))
		for i, cell := range record {
			guarded[i] = guard(cell)
		}
		_ = w.Write(guarded) // a Buffer never fails
	}
	w.Flush()
	return b.Bytes()
}

// guard puts an apostrophe, which Read removes, before a cell that a
// spreadsheet would take for a formula. Plain numbers need none.
func guard(s string) string {
	if s == "" || !strings.ContainsRune("=+-@\t\r'", rune(s[0])) {
		return s
	}
	if _, err := strconv.ParseFloat(s, 64); err == nil && !strings.ContainsAny(s, "iInNxX") {
		return s
	}
	return "'" + s
}

var errNotFinite = errors.New("the value is not a finite number")

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func formatCell(v reflect.Value) (string, error) {
	switch v.Kind() {
	case reflect.Int:
		return strconv.FormatInt(v.Int(), 10), nil
	case reflect.Bool:
		return strconv.FormatBool(v.Bool()), nil
	case reflect.Float64:
		if !finite(v.Float()) {
			return "", errNotFinite
		}
		return Format(v.Float()), nil
	default:
		return v.String(), nil
	}
}

func parseCell(cell string, v reflect.Value) error {
	switch v.Kind() {
	case reflect.Int:
		n, err := strconv.ParseInt(cell, 10, 64)
		v.SetInt(n)
		return err
	case reflect.Bool:
		b, err := strconv.ParseBool(cell)
		v.SetBool(b)
		return err
	case reflect.Float64:
		x, err := strconv.ParseFloat(cell, 64)
		if err == nil && !finite(x) {
			return errNotFinite
		}
		v.SetFloat(x)
		return err
	default:
		v.SetString(strings.TrimPrefix(cell, "'"))
		return nil
	}
}
