package advice_test

import (
	"fmt"
	"strings"
	"testing"

	"krinkle/engine/advice"
)

func TestRemediesAreWordedAsFlagsAndAsControls(t *testing.T) {
	problem := advice.New("too big", advice.Set("t", "2", "4", "6"), advice.Lower("rows"), advice.Drop("flex"),
		advice.Set("format", "svg", "pdf"))
	err := fmt.Errorf("export: %w", problem)
	const flags = "export: too big: use -t 2, 4 or 6, or fewer --rows, or leave out --flex, or write a .svg or .pdf"
	if err.Error() != flags {
		t.Errorf("as flags: %v", err)
	}
	const controls = "export: too big: set T to 2, 4 or 6, or lower ROWS, or do without FLEX, or set FORMAT to svg or pdf"
	asControl := func(r advice.Remedy) string { return r.AsControl(strings.ToUpper(r.Option)) }
	if got := advice.Reword(err, asControl); got != controls {
		t.Errorf("as controls: %s", got)
	}
}
