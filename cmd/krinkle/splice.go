package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/engine"
	"krinkle/render/scene"
)

// spliceInfo is the JSON of `krinkle splice`.
type spliceInfo struct {
	Parents []engine.Fraction `json:"parents"`
	Mediant engine.Fraction   `json:"mediant"`
	N       int               `json:"n"`
	Cut     int               `json:"cut"`
	Edges   []edgeInfo        `json:"edges"`
}

type edgeInfo struct {
	Source          string           `json:"source"` // left, right or terminal
	ParentEdge      int              `json:"parent_edge"`
	ParentDirection engine.Direction `json:"parent_direction"`
	Direction       engine.Direction `json:"direction"`
	Twist           engine.Turn      `json:"twist"`
}

func newSplice() *cobra.Command {
	cmd := &cobra.Command{
		Use: "splice A B", Short: "Print the mediant and each edge's twist, or why A and B do not splice",
		Example: "  krinkle splice 1/3 2/5\n  krinkle splice 2/5 1/2 -t 2 --offset --json",
	}
	counts := slices.DeleteFunc(scene.Options(), func(o scene.Option) bool {
		return !slices.Contains([]string{"t", "offset", "convention"}, o.Name)
	})
	given := addOptions(cmd, append(counts, jsonOption)...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := readSplice(args, given)
		if err != nil {
			return err
		}
		facts := describeSplice(s)
		if given.on("json") {
			return writeJSON(cmd, facts)
		}
		var b strings.Builder
		fmt.Fprintf(&b, "%v ⊕ %v = %v, with n = %d + %d = %d and the cut at %d\n\n", s.Left, s.Right, s.Child(),
			s.Convention.Count(s.Left), s.Convention.Count(s.Right), facts.N, facts.Cut)
		fmt.Fprintf(&b, "%5s  %-9s %16s %9s  %s\n", "edge", "source", "parent direction", "direction", "twist in turns")
		for j, e := range facts.Edges {
			fmt.Fprintf(&b, "%5d  %-9s %16d %9d  %v\n", j, e.Source, e.ParentDirection, e.Direction, e.Twist)
		}
		return write(cmd, b.String())
	}
	return cmd
}

func readSplice(args []string, given *optionFlags) (none engine.Splice, err error) {
	if len(args) != 2 {
		return none, errors.New("splice takes two fractions: give them as in `krinkle splice 1/3 2/5`")
	}
	var parents [2]scene.Scene
	for i, arg := range args {
		parents[i], err = given.selectText(scene.Default(), arg)
		if err == nil {
			parents[i], err = parents[i].Apply(given.values)
		}
		if err != nil {
			return none, err
		}
	}
	if parents[0].Family() != parents[1].Family() || parents[0].N+parents[1].N != 0 {
		return none, errors.New("the two triples do not share one t and offset: give two fractions, and -t")
	}
	a, b := parents[0].Fraction(), parents[1].Fraction()
	s, err := engine.NewSplice(a, b, parents[0].Family())
	if child := a.Mediant(b); child.Check() == nil && (err == nil || parents[0].T < 2) {
		err = parents[0].Select(child).Validate()
	}
	return s, err
}

func describeSplice(s engine.Splice) spliceInfo {
	f := s.Child()
	facts := spliceInfo{Parents: []engine.Fraction{s.Left, s.Right}, Mediant: f, N: s.Convention.Count(f), Cut: s.Left.K}
	for j, e := range (engine.Word{engine.Z, engine.C, engine.K}).Edges(f) {
		parent, i := s.Source(j)
		edge := edgeInfo{Source: "left", ParentEdge: i, ParentDirection: parent.Index(i), Twist: s.Twist(j)}
		edge.Direction = engine.Direction(math.Round(s.Angle(e, 1) * float64(facts.N) / (2 * math.Pi)))
		if j == f.K {
			edge.Source = "terminal"
			edge.ParentDirection = engine.Direction(parent.K)
		} else if j >= s.Left.K {
			edge.Source = "right"
		}
		facts.Edges = append(facts.Edges, edge)
	}
	return facts
}
