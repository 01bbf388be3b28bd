package main

import (
	"math"
	"slices"
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
)

func TestTheLatticeOfAPeriodicTilingRepeatsIt(t *testing.T) {
	for _, words := range []string{"3/8 periodic=true", "2/5 periodic=true flex=0.4", "3/8 lower=ZZC upper=CZZ"} {
		s, err := scene.Default().WithWords(words)
		if err != nil {
			t.Fatal(err)
		}
		facts, _, err := describe(s)
		if err != nil || len(facts.Lattice) != 2 {
			t.Fatalf("%s has the lattice %v: %v", words, facts.Lattice, err)
		}
		point := func(xy [2]float64) engine.Point { return engine.Point{X: xy[0], Y: xy[1]} }
		u, v, tile := point(facts.Lattice[0]), point(facts.Lattice[1]), facts.Parts[0]
		if cell := math.Abs(u.Cross(v)); math.Abs(cell-tile.Area) > 1e-9 {
			t.Errorf("%s: a cell has the area %g, and a tile %g", words, cell, tile.Area)
		}
		// Each corner is one of a neighbour's too.
		steps := []engine.Point{u, v, u.Add(v), u.Sub(v)}
		for _, corner := range tile.Outline {
			shared := func(other [2]float64) bool {
				by := point(other).Sub(point(corner))
				return slices.ContainsFunc(
					steps,
					func(s engine.Point) bool { return min(by.Sub(s).Len(), by.Add(s).Len()) < 1e-9 },
				)
			}
			if !slices.ContainsFunc(tile.Outline, shared) {
				t.Errorf("%s: no neighbour has the corner %v", words, corner)
			}
		}
	}
	if facts, _, _ := describe(scene.Default()); facts.Lattice != nil {
		t.Errorf("a spiral has the lattice %v", facts.Lattice)
	}
}
