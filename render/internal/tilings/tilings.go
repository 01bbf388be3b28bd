// Package tilings builds each frame of a morph once, though both a scene and its picture need it.
package tilings

import (
	"sync/atomic"

	"krinkle/engine"
)

type built struct {
	layout engine.Layout
	tiling *engine.Tiling
}

var lastMorph atomic.Pointer[built]

// New is [engine.NewTiling], but returns the last morph again if it has the same layout.
func New(l engine.Layout) (*engine.Tiling, error) {
	const mostK = 100 // A larger morph takes too much memory to keep, and has no shaped edges.
	if last := lastMorph.Load(); last != nil && last.layout == l {
		return last.tiling, nil
	}
	t, err := engine.NewTiling(l)
	if err == nil && l.Morph != 0 && l.Fraction.K <= mostK {
		lastMorph.Store(&built{layout: l, tiling: t})
	}
	return t, err
}
