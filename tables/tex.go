package tables

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/bindery-kex/bindery/internal/result"
)

// tex is LaTeX source. A string from a file becomes tex only through text.
type tex string

func join(parts []tex, separator tex) (all tex) {
	for i, part := range parts {
		if i > 0 {
			all += separator
		}
		all += part
	}
	return all
}

// symbols spells out what pdfLaTeX would misread, or lacks in some font encoding.
var symbols = map[rune]tex{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'[': `{[}`, ']': `{]}`, '*': `{*}`, '`': `\textasciigrave{}`, '"': `''`,
	'µ': `\ensuremath{\mu}`, 'μ': `\ensuremath{\mu}`, 'γ': `\ensuremath{\gamma}`, 'τ': `\ensuremath{\tau}`,
	'²': `\ensuremath{^2}`, '³': `\ensuremath{^3}`, '×': `\ensuremath{\times}`, '±': `\ensuremath{\pm}`,
	'≥': `\ensuremath{\geq}`, '≤': `\ensuremath{\leq}`, '–': `\textendash{}`, '—': `\textemdash{}`, '’': `'`,
}

// text returns source that prints s. A character that pdfLaTeX has no glyph
// for appears as its code point.
func text(s string) tex {
	var b strings.Builder
	for _, r := range s {
		switch symbol, special := symbols[r]; {
		case special:
			b.WriteString(string(symbol))
		case unicode.IsSpace(r):
			b.WriteByte(' ')
		case ' ' < r && r <= '~', 'À' <= r && r <= 'ÿ' && !strings.ContainsRune("ÐÞðþ÷", r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, `{[}U+%04X{]}`, r)
		}
	}
	return tex(strings.ReplaceAll(strings.ReplaceAll(b.String(), "--", "-{}-"), "--", "-{}-")) // no ligature
}

func code(s string) tex { return `\texttt{` + text(s) + `}` }

// number writes a whole number in full, and any other to four significant digits.
func number[N int | float64](n N) tex {
	x := float64(n)
	if x != math.Trunc(x) {
		x = result.Round(x, max(4, len(strconv.FormatFloat(math.Abs(x), 'f', 0, 64))))
	}
	return digits(result.Format(x))
}

// fixed writes x with the given decimals, unless that would leave no digit of it.
func fixed(x float64, decimals int) tex {
	scale := math.Pow10(decimals)
	if x != 0 && math.Abs(x)*scale < 0.5 {
		return number(result.Round(x, 2))
	}
	return digits(strconv.FormatFloat(math.Round(result.Round(x*scale, 12))/scale, 'f', decimals, 64))
}

// digits typesets a number that Go has formatted, or that published.yaml holds.
func digits(s string) tex {
	mantissa, exponent, scientific := strings.Cut(strings.ToLower(s), "e")
	whole, _, _ := strings.Cut(mantissa, ".")
	for i := len(whole) - 3; i > 0 && unicode.IsDigit(rune(mantissa[i-1])); i -= 3 {
		mantissa = mantissa[:i] + "{,}" + mantissa[i:]
	}
	if power, _ := strconv.Atoi(exponent); scientific {
		return tex(fmt.Sprintf(`\ensuremath{%s\times10^{%d}}`, mantissa, power))
	}
	if strings.HasPrefix(mantissa, "-") {
		return tex(`\ensuremath{` + mantissa + `}`)
	}
	return tex(mantissa)
}
