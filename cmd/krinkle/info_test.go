package main

import (
	"encoding/json"
	"math"
	"slices"
	"strings"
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

func TestJSONKeepsItsShape(t *testing.T) {
	for line, want := range map[string]string{
		"info 3 / 8 --json": `{"m":3,"k":8,"t":3,"n":24,"offset":false,"parents":[{"m":1,"k":3},{"m":2,"k":5}],` +
			`"cut":3,"arms":{"ccw":9,"cw":15},"carry_word":"00100101","tiles_plane":true,` +
			`"parts":[{"lower_word":[0,3,6,1,4,7,2,5,8],"upper_word":[8,3,6,1,4,7,2,5,0],` +
			`"outline":[[0,0],[1,0],[1.70710678119,0.70710678119],`,
		"info (3,7,22) --json": `"t":2,"n":22,"offset":true,"parents":[{"m":2,"k":5},{"m":1,"k":2}],` +
			`"cut":5,"arms":{"ccw":16,"cw":6}`,
		"info 0/1 -t 2 --json": `"parents":[],"cut":null,"arms":null,` +
			`"carry_word":"0","tiles_plane":false`,
		"info 3/8 -n 25 --json":                   `"arms":null,"carry_word":"00100101","tiles_plane":false`,
		"info 3/8 --lower CZK --upper KZC --json": `"area":0.86602540378,"closed":true,"simple":false}`,
		"info 3/8 --lower ZCK --upper KCZ --json": `"tiles_plane":true`,
		"info 3/8 --lower ZC --upper KC --json":   `"tiles_plane":null`,
		"info 3/8 --lower ZC --upper CZ --json":   `"tiles_plane":true`,
		"info 3/8 --lower WZC --upper CZW --json": `"middle":"H"`,
		"info 3/8 --lower ZZC --upper CZZ --json": `"periodic":true`,
		"info 3/8 -n 22 --json":                   `"closing_sectors":[2]`,
		"info 3/8 -n 22 --sectors 2 --json":       `"arms":{"ccw":8,"cw":14},"carry_word":"00100101","tiles_plane":true`,
		"info 2/5 --variant h --json":             `"lower_word":[0,2,4,1,3,2.5]`,
		"info 3/8 --morph -1 --json":              `"parent":{"m":1,"k":3},"left_wedges":[0,3,6,8,11,14,16,19,22]`,
		"search 3/8 --length 1 --json":            `"tried":2,"words":[{"middle":"","variant":"m","parts":[["ZC","CZ"],`,
		"splice 2/5 1/3 --json": `"mediant":{"m":3,"k":8},"n":24,"cut":3,"edges":[` +
			`{"source":"left","parent_edge":0,"parent_direction":0,"direction":0,"twist":{"num":0,"den":1}},` +
			`{"source":"left","parent_edge":1,"parent_direction":1,"direction":3,"twist":{"num":1,"den":72}}`,
		"splice 2/5 1/2 -t 2 --offset --json": `{"source":"terminal","parent_edge":5,"parent_direction":5,` +
			`"direction":7,"twist":{"num":1,"den":176}}]}`,
		"info --preset imura-5-16-54 -t 3 --json": `"t":3,"n":86,"offset":true`,
	} {
		if out := succeed(t, line); !strings.Contains(out, want) || !json.Valid([]byte(out)) {
			t.Errorf("krinkle %s:\n%s\nwant %s", line, out, want)
		}
	}
}
