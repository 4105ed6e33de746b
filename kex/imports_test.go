package kex_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/bindery-kex/bindery/internal/fixture"
)

const self = "github.com/bindery-kex/bindery/kex"

// dependencies lists all that go list reaches outside the standard library.
func dependencies(t *testing.T, args ...string) []string {
	args = append([]string{"list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}"}, args...)
	out, err := exec.CommandContext(t.Context(), fixture.Program(t, "go"), args...).Output()
	check(t, err)
	paths := strings.Fields(string(out))
	if len(paths) == 0 {
		t.Fatal("go list printed nothing")
	}
	return paths
}

func TestImportsOnlyCryptography(t *testing.T) {
	t.Parallel()
	allowed := []string{self + "/internal/", "github.com/cloudflare/circl/", "golang.org/x/crypto/", "golang.org/x/sys/"}
	for _, path := range dependencies(t, ".") {
		if path != self && !slices.ContainsFunc(allowed, func(prefix string) bool { return strings.HasPrefix(path, prefix) }) {
			t.Errorf("importing kex pulls in %s", path)
		}
	}
}

func TestSecondImplementationSharesNoCode(t *testing.T) {
	t.Parallel()
	for _, path := range dependencies(t, "-test", "./internal/spectest") {
		if !strings.Contains(path, self+"/internal/spectest") {
			t.Errorf("spectest pulls in %s", path)
		}
	}
}
