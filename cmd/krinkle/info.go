package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"krinkle/engine"
	"krinkle/render/scene"
)

// info is the JSON of `krinkle info`.
type info struct {
	M          int               `json:"m"`
	K          int               `json:"k"`
	T          int               `json:"t"`
	N          int               `json:"n"`
	Offset     bool              `json:"offset"`
	Parents    []engine.Fraction `json:"parents"`
	Cut        *int              `json:"cut"`
	Arms       *arms             `json:"arms"`
	CarryWord  string            `json:"carry_word"`
	TilesPlane *bool             `json:"tiles_plane"` // null for a template, where it is not known
	Parts      []partInfo        `json:"parts"`
}

type arms struct {
	CCW int `json:"ccw"`
	CW  int `json:"cw"`
}

type partInfo struct {
	LowerWord []engine.Direction `json:"lower_word"`
	UpperWord []engine.Direction `json:"upper_word"`
	Outline   [][2]float64       `json:"outline"`
	Area      float64            `json:"area"`
	Closed    bool               `json:"closed"`
	Simple    bool               `json:"simple"`
}

func newInfo() *cobra.Command {
	cmd := &cobra.Command{
		Use: "info FRACTION", Short: "Print the facts of one prototile",
		Example: "  krinkle info 3/8\n  krinkle info 3/7 -t 2 --offset --json\n  krinkle info 3/8 --lower CZK --upper KZC",
	}
	asJSON := cmd.Flags().Bool("json", false, "print JSON")
	read := sceneFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 && !cmd.Flags().Changed("preset") {
			return errors.New("no fraction given: add one, as in `krinkle info 3/8`")
		}
		s, err := read(scene.Default(), args)
		if err != nil {
			return err
		}
		facts, tiling, err := describe(s)
		if err != nil {
			return err
		} else if *asJSON {
			return writeJSON(cmd, facts)
		}
		return write(cmd, facts.text(s, tiling))
	}
	return cmd
}

// tidy drops the rounding noise of a coordinate, and the sign of a zero.
func tidy(x float64) float64 {
	x = math.Round(x*1e11) / 1e11
	if x == 0 {
		return 0
	}
	return x
}

// describe returns the facts, and a sentence on whether the prototile tiles.
func describe(s scene.Scene) (facts info, tiling string, err error) {
	f, n := s.Fraction(), s.Directions()
	facts = info{M: f.M, K: f.K, T: s.T, N: n, Offset: s.Offset, Parents: []engine.Fraction{}, CarryWord: f.CarryWord()}
	if t, offset, ok := f.Closing(n); ok && s.Custom() {
		facts.T, facts.Offset = t, offset
	}
	if left, right, ok := f.Parents(); ok {
		facts.Parents, facts.Cut = []engine.Fraction{left, right}, &left.K
	}
	for _, part := range s.Parts(f, float64(n)) {
		p := partInfo{LowerWord: directions(part.Template.Lower, f), UpperWord: directions(part.Template.Upper, f),
			Area: tidy(math.Abs(part.Area())), Closed: part.Closed(), Simple: part.Simple()}
		for _, v := range part.Outline() {
			p.Outline = append(p.Outline, [2]float64{tidy(v.X), tidy(v.Y)})
		}
		facts.Parts = append(facts.Parts, p)
	}
	if _, custom := s.Template(); custom {
		return facts, "not known for a template of your own", nil
	}
	t, missing := engine.NewTiling(s.Layout(0))
	facts.TilesPlane = new(missing == nil && t.Closed())
	switch {
	case missing != nil && s.Variant != engine.Original:
		return facts, "", missing
	case missing != nil:
		tiling = "no: " + missing.Error()
	case !t.Closed():
		tiling = "no: its wedges leave gaps or overlap, as n is neither tk nor 2(tk − m)"
	default:
		tiling = "yes"
		if ccw, cw := t.Arms(); ccw > 0 {
			facts.Arms = &arms{ccw, cw}
		}
	}
	return facts, tiling, nil
}

func directions(w engine.Word, f engine.Fraction) []engine.Direction {
	all := []engine.Direction{}
	for _, e := range w.Edges(f) {
		all = append(all, e.Direction)
	}
	return all
}

func (i info) text(s scene.Scene, tiling string) string {
	var b strings.Builder
	line := func(name, value string) { fmt.Fprintf(&b, "%-12s %s\n", name, value) }
	line("prototile", s.Title())
	line("directions", fmt.Sprint(i.N))
	if i.Cut == nil {
		line("parents", "none: a seed")
	} else {
		line("parents", fmt.Sprintf("%v and %v", i.Parents[0], i.Parents[1]))
		line("cut", fmt.Sprint(*i.Cut))
	}
	line("carry word", i.CarryWord)
	line("tiles plane", tiling)
	if i.Arms != nil {
		line("arms", fmt.Sprintf("%d counter-clockwise, %d clockwise", i.Arms.CCW, i.Arms.CW))
	}
	for number, p := range i.Parts {
		facts := fmt.Sprintf("%d vertices, %s, %s", len(p.Outline), isOrNot(p.Closed, "closed"),
			isOrNot(p.Simple, "simple"))
		line(fmt.Sprint("part ", number), fmt.Sprintf("%s, area %.4f", facts, p.Area))
		line("  lower word", strings.Trim(fmt.Sprint(p.LowerWord), "[]"))
		line("  upper word", strings.Trim(fmt.Sprint(p.UpperWord), "[]"))
	}
	return b.String()
}

func isOrNot(is bool, quality string) string {
	if is {
		return quality
	}
	return "not " + quality
}

func write(cmd *cobra.Command, text string) error {
	_, err := io.WriteString(cmd.OutOrStdout(), text)
	return failed(err)
}

func writeJSON[T info | spliceInfo | verdict](cmd *cobra.Command, value T) error {
	return failed(json.NewEncoder(cmd.OutOrStdout()).Encode(value))
}
