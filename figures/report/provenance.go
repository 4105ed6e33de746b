package report

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bindery-kex/bindery/internal/outdir"
	"github.com/bindery-kex/bindery/internal/result"
)

type provenance struct {
	outdir.Manifest
	Sections []section
}

// section holds the parameters under one top-level key of paper.yaml.
type section struct {
	Name       string
	Parameters [][2]string
}

func (p *provenance) read(files result.Files) (err error) {
	data, err := need(files, outdir.ManifestPath)
	if err != nil {
		return err
	}
	if p.Manifest, err = outdir.ParseManifest(data); err != nil {
		return err
	}
	sections := map[string][][2]string{}
	for _, key := range slices.Sorted(maps.Keys(p.Parameters)) {
		name, rest, nested := strings.Cut(key, ".")
		if !nested {
			name, rest = "", key
		}
		sections[name] = append(sections[name], [2]string{rest, p.Parameters[key]})
	}
	for _, name := range slices.Sorted(maps.Keys(sections)) {
		p.Sections = append(p.Sections, section{name, sections[name]})
	}
	return nil
}

func need(files result.Files, path string) ([]byte, error) {
	data, ok := files[path]
	if !ok {
		return nil, fmt.Errorf("%s is missing", path)
	}
	return data, nil
}
