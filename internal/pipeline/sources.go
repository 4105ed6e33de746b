package pipeline

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bindery-kex/bindery"
	"github.com/bindery-kex/bindery/gate"
	"github.com/bindery-kex/bindery/internal/params"
	"github.com/bindery-kex/bindery/internal/pdf"
	"github.com/bindery-kex/bindery/internal/result"
	"github.com/bindery-kex/bindery/internal/textfile"
)

// What is looked up beside the config file. Where it is absent, the built-in copy serves.
const (
	publishedName = "published.yaml"
	latexDir      = "latex"
)

const (
	maxPublishedBytes = 4 << 20
	maxLaTeXBytes     = 256 << 20
)

// published is published.yaml, read and checked.
type published struct {
	*gate.Published
	path string // where it is, or would be
	text []byte
}

func loadPublished(p *params.Params) (f published, err error) {
	f.path = p.Path(publishedName)
	name := f.path
	if _, absent := os.Lstat(f.path); errors.Is(absent, fs.ErrNotExist) {
		name = "the built-in " + publishedName
		f.text, err = bindery.Source.ReadFile(publishedName)
	} else {
		f.text, err = textfile.Read(f.path, maxPublishedBytes)
	}
	if err == nil {
		f.Published, err = gate.ParsePublished(name, f.text)
	}
	return f, err
}

// leftovers are what a run of LaTeX by hand leaves beside a manuscript.
var leftovers = []string{".aux", ".log", ".out", ".toc", ".fls", ".fdb_latexmk", ".blg", ".gz", ".swp"}

// loadManuscript returns the files under latex/.
func loadManuscript(p *params.Params) (result.Files, error) {
	dir := p.Path(latexDir)
	tree := os.DirFS(dir)
	if _, err := os.Lstat(dir); errors.Is(err, fs.ErrNotExist) {
		tree, _ = fs.Sub(bindery.Source, latexDir) // fails only for a malformed name
	}
	files, size := result.Files{}, int64(0)
	var visit fs.WalkDirFunc
	visit = func(name string, entry fs.DirEntry, err error) error {
		hidden := err == nil && name != "." && strings.HasPrefix(entry.Name(), ".")
		switch {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case err != nil, hidden, name == pdf.Path, slices.Contains(leftovers, path.Ext(name)), strings.HasSuffix(name, "~"):
			return err
		}
		info, err := fs.Stat(tree, name)
		if err == nil && info.IsDir() && !entry.IsDir() { // a link to a folder
			return fs.WalkDir(tree, name, visit)
		}
		if err != nil || !info.Mode().IsRegular() {
			return err
		}
		if size += info.Size(); size > maxLaTeXBytes {
			return fmt.Errorf("it holds more than the limit of %d MiB", maxLaTeXBytes>>20)
		}
		files[name], err = fs.ReadFile(tree, name)
		return err
	}
	if err := fs.WalkDir(tree, ".", visit); err != nil {
		return nil, fmt.Errorf("%s: %w", dir, err)
	}
	if _, ok := files[pdf.Main]; !ok {
		return nil, fmt.Errorf("%s is missing; add it, or move %s away to use the built-in manuscript", filepath.Join(dir, pdf.Main), dir)
	}
	return files, nil
}
