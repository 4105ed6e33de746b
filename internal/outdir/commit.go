package outdir

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/bindery-kex/bindery/internal/result"
)

// Commit stores a stage's files, and record as what they were made from.
func (f *Folder) Commit(stage string, record Record, files result.Files) error {
	// First all that can fail without harm: a stranger's file, a full disk.
	record.Outputs = map[string]string{}
	aside := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		record.Outputs[name] = Hash(files[name])
		if record.Outputs[name] == f.Hash(name) {
			continue
		}
		if _, owned := f.ledger.Owned[name]; !owned && f.exists(name) {
			return fmt.Errorf("%s is in the way, and Bindery did not write it; move it, or choose another --out", f.Path(name))
		}
		var err error
		if aside[name], err = f.writeAside(name, files[name]); err != nil {
			return err
		}
	}

	if len(aside) > 0 {
		f.retract(stage)
		for name := range aside {
			f.ledger.Owned[name] = append(f.ledger.Owned[name], record.Outputs[name])
			f.retractReaders(name)
		}
		if err := f.sweep(record.Outputs); err != nil {
			return err
		}
	}
	for name, from := range aside {
		if err := os.MkdirAll(filepath.Dir(f.Path(name)), 0o777); err != nil {
			return err
		}
		if err := os.Rename(from, f.Path(name)); err != nil {
			return err
		}
		delete(f.cache, name)
	}
	for name, hash := range record.Outputs {
		f.ledger.Owned[name] = []string{hash}
	}
	f.ledger.Stages[stage] = record
	return f.save()
}

// Drop removes the files of the given stages, and all that was made from them.
func (f *Folder) Drop(stages ...string) error {
	for _, stage := range stages {
		for name := range f.retract(stage) {
			f.retractReaders(name)
		}
	}
	if err := f.sweep(nil); err != nil {
		return err
	}
	return f.save()
}

// Stages returns the names of the stages that have a record.
func (f *Folder) Stages() []string { return slices.Sorted(maps.Keys(f.ledger.Stages)) }

// retract stops vouching for a stage's files, and returns them. The rest of
// its record stays, so that its next run can say what changed.
func (f *Folder) retract(stage string) map[string]string {
	record, ok := f.ledger.Stages[stage]
	outputs := record.Outputs
	if ok {
		record.Outputs = nil
		f.ledger.Stages[stage] = record
	}
	return outputs
}

// retractReaders retracts every stage that depends on the file name, however indirectly.
func (f *Folder) retractReaders(name string) {
	for stage, record := range f.ledger.Stages {
		if _, reads := record.Inputs[name]; reads {
			for output := range f.retract(stage) {
				f.retractReaders(output)
			}
		}
	}
}

// sweep saves the ledger, then removes Bindery's files that no record vouches
// for, apart from those in keep. A file that someone has edited stays.
func (f *Folder) sweep(keep map[string]string) error {
	if err := f.save(); err != nil {
		return err
	}
	orphans := maps.Clone(f.ledger.Owned)
	for _, record := range f.ledger.Stages {
		for name := range record.Outputs {
			delete(orphans, name)
		}
	}
	for _, name := range append([]string{ManifestPath}, slices.Sorted(maps.Keys(orphans))...) {
		hashes, orphan := orphans[name]
		if _, kept := keep[name]; kept || !orphan {
			continue
		}
		if slices.Contains(hashes, f.Hash(name)) {
			if err := os.Remove(f.Path(name)); err != nil {
				return err
			}
			delete(f.cache, name)
		}
		if !f.exists(name) {
			delete(f.ledger.Owned, name)
		}
	}
	return nil
}
