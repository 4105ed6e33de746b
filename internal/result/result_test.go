package result

import (
	"math"
	"slices"
	"strings"
	"testing"
)

type row struct {
	Name string  `csv:"name"`
	N    int     `csv:"n"`
	X    float64 `csv:"x"`
	OK   bool    `csv:"ok"`
}

const table Table[row] = "t.csv"

func TestTextStaysTextAndComesBack(t *testing.T) {
	var rows []row
	for _, name := range []string{"=1+1", "@cmd", "+Inf", "-2+3", "'quoted", "a,\"b\"\nc", "-190", "a_b & 50% </script>", ""} {
		rows = append(rows, row{name, -3, -0.25, true})
	}
	files := Files{}
	if err := table.Write(files, rows); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"\n'=1+1,-3,-0.25,true", "\n'@cmd,", "\n'+Inf,", "\n'-2+3,", "\n-190,"} {
		if !strings.Contains(string(files["t.csv"]), want) {
			t.Errorf("no %q in:\n%s", want, files["t.csv"])
		}
	}
	if back, err := table.Read(files); err != nil || !slices.Equal(back, rows) {
		t.Errorf("read back %v (%v)", back, err)
	}
}

func TestBadFilesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                            "t.csv is empty",
		"name,n,x\n":                  `no column "ok"`,
		"name,n,x,ok\na,1.5,1,true\n": `t.csv:2: n: cannot read "1.5"`,
		"name,n,x,ok\na,1,NaN,true\n": `t.csv:2: x`,
		"name,n,x,ok\na,1\n":          "wrong number of fields",
	} {
		if _, err := table.Read(Files{"t.csv": []byte(text)}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
	if err := table.Write(Files{}, []row{{X: math.Inf(1)}}); err == nil {
		t.Error("wrote an infinity")
	}
}

func TestFormatIgnoresTheLastBit(t *testing.T) {
	for x, want := range map[float64]string{4426884: "4426884", 1.0 / 3: "0.3333333333", 1.0 / 16384: "6.103515625e-05", math.Copysign(0, -1): "0"} {
		if got := Format(x); got != want {
			t.Errorf("%v is written %s, want %s", x, got, want)
		}
	}
	const tie = 1.7342197125
	if below, above := Format(math.Nextafter(tie, 0)), Format(math.Nextafter(tie, 2)); below != above {
		t.Errorf("neighbours of a tie are written %s and %s", below, above)
	}
}
