package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"krinkle/engine"
	"krinkle/render/scene"
)

// searchResult is the JSON of `krinkle search`.
type searchResult struct {
	M      int         `json:"m"`
	K      int         `json:"k"`
	N      int         `json:"n"`
	Length int         `json:"length"`
	Tried  int         `json:"tried"`
	Words  []foundWord `json:"words"`
}

type foundWord struct {
	Middle  engine.Middle  `json:"middle"`
	Variant engine.Variant `json:"variant,omitzero"`
	// Parts holds the lower and the upper word of each part.
	Parts [][2]string `json:"parts"`
}

// maxLength is the most letters in a word that is searched for. Every two more letters triple the words to try.
const maxLength = 12

func newSearch() *cobra.Command {
	cmd := &cobra.Command{
		Use: "search FRACTION", Short: "List the symmetric middle words that tile (derived here)",
		Example: "  krinkle search 3/8\n  krinkle search 2/5 -t 4 --length 8 --json",
	}
	length := scene.Option{
		Name: "length", Argument: "L", Help: "try middle words of up to L letters, 0 to 12 (default 4)",
	}
	given := addSceneFlags(cmd, jsonOption, length)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		s, err := given.readPrototile(args)
		if err != nil {
			return err
		}
		given.warnOfOthers(func(o scene.Option) bool {
			return slices.Contains([]string{"t", "offset", "convention", "n"}, o.Name)
		})
		letters, err := given.intBetween("length", 0, maxLength, 4)
		if err != nil {
			return err
		}
		if s.Fraction().IsSeed() {
			return fmt.Errorf("the seed %v has no middle words: use k ≥ 2", s.Fraction())
		}
		var tried atomic.Int64
		start, all := time.Now(), len(slices.Collect(engine.SymmetricMiddles(letters)))
		stop := announce(cmd, func() string { return estimateDuration(start, float64(tried.Load())/float64(all)) })
		result, err := search(cmd.Context(), s, letters, &tried)
		stop()
		if err != nil {
			return failed(errors.New("interrupted"))
		}
		if given.on("json") {
			return writeJSON(cmd, result)
		}
		return write(cmd, result.text())
	}
	return cmd
}

func search(ctx context.Context, s scene.Scene, letters int, tried *atomic.Int64) (searchResult, error) {
	f, n := s.Fraction(), s.Directions()
	result := searchResult{M: f.M, K: f.K, N: n, Length: letters, Words: []foundWord{}}
	for word := range engine.SymmetricMiddles(letters) {
		if ctx.Err() != nil {
			return result, ctx.Err()
		}
		result.Tried = int(tried.Add(1))
		if !word.Fills(f, float64(n)) {
			continue
		}
		found := foundWord{Middle: word}
		found.Variant, _ = word.Variant()
		for _, part := range word.Parts(f, float64(n)) {
			found.Parts = append(found.Parts, [2]string{part.Template.Lower.String(), part.Template.Upper.String()})
		}
		result.Words = append(result.Words, found)
	}
	return result, nil
}

func (r searchResult) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d of the %d symmetric middle words of up to %d letters fill the wedges of %d/%d with n = %d\n",
		len(r.Words), r.Tried, r.Length, r.M, r.K, r.N)
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(table, "middle\tvariant\tparts") // a Builder cannot fail
	for _, w := range r.Words {
		parts := strings.Join(w.Parts[0][:], "/") + "  " + strings.Join(w.Parts[1][:], "/")
		_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n", cmp.Or(w.Middle, `""`), w.Variant, parts)
	}
	_ = table.Flush()
	return b.String()
}
