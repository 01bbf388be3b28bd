package app

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
)

func TestPaperSurvivesAChangeOfFormat(t *testing.T) {
	u := start(t, "3/8")
	u.keys("e")
	u.click("paper", "paper A3", "format pdf", "purpose Cut or 3D print", "purpose Picture or poster", "format pdf")
	if s := u.sceneIn(u.exportAs("a.pdf")[0]); s.Paper != [2]float64{297, 420} {
		t.Errorf("the poster is %v mm, and %v pixels", s.Paper, s.Size)
	}
}

func (u *user) sceneIn(path string) scene.Scene {
	u.t.Helper()
	data, errFile := os.ReadFile(path)
	s, err := scene.Read(bytes.NewReader(data))
	if err := errors.Join(errFile, err); err != nil {
		u.t.Fatal(err)
	}
	return s
}

// textOf returns what one control says.
func (u *user) textOf(id string) string {
	var c transcript
	u.layer(id).Paint(&c)
	return c.String()
}

func TestNothingTypedInTheFormIsLost(t *testing.T) {
	fields := []string{"size", "dpi", "rows", "disc", "sheet", "gap", "thickness", "frames"}
	for seed := range uint64(6) {
		u, r, typed := start(t, "1/3"), rand.New(rand.NewPCG(seed, 27)), map[string]string{}
		u.keys("e")
		for step := range 50 {
			var choices []string
			for _, region := range u.ui.Regions() {
				if strings.HasPrefix(region.ID, "purpose ") || strings.HasPrefix(region.ID, "format ") ||
					slices.Contains(fields, region.ID) {
					choices = append(choices, region.ID)
				}
			}
			id := choices[r.IntN(len(choices))]
			u.click(id)
			if slices.Contains(fields, id) {
				typed[id] = fmt.Sprint(step, "?") // which is never valid, so that no preview takes time
				u.ctrl('a')
				u.keys(typed[id])
			} else if r.IntN(6) == 0 {
				u.click("close", "export")
			}
			for name, want := range typed {
				if _, shown := u.Find(name); shown && u.textOf(name) != want {
					t.Fatalf("seed %d: after %s, %s holds %q and not %q", seed, id, name, u.textOf(name), want)
				}
			}
		}
	}
}

func TestAnEdgeComesBackWhenTheCountOfPiecesGoes(t *testing.T) {
	u := start(t, "1/3")
	u.click("export", "purpose Cut or 3D print", "edge-mm")
	u.keys("7")
	u.click("pieces")
	u.keys("9")
	if u.textOf("edge-mm") == "7" {
		t.Error("the edge still shows beside a count of pieces")
	}
	u.keys("", widget.Backspace)
	if got := u.textOf("edge-mm"); got != "7" {
		t.Errorf("the edge is %q", got)
	}
}

func TestARefusalOffersItsRemedyAsAButton(t *testing.T) {
	u := start(t, "1/3")
	u.click("export", "purpose Cut or 3D print", "sheet")
	u.ctrl('a')
	u.keys("", widget.Backspace)
	u.click("tray")
	u.awaitPreview()
	u.click("remedy")
	if got := u.textOf("sheet"); got != "300x200" {
		t.Errorf("the sheet is %q", got)
	}
}

func (u *user) awaitPreview() {
	for range 12 {
		u.Wait()
		u.step()
	}
}

func TestEachProductGivesASturdyFileWithNoFurtherClick(t *testing.T) {
	narrowest := regexp.MustCompile(`([\d.]+) mm wide at its narrowest`)
	for _, words := range []string{"3/8", "2/5 t=4 flex=0.3", "1/3 rows=2", "1/3 disc=5 edge=arc"} {
		for product, format := range map[string]string{"Laser puzzle": "svg", "Inlay": "svg", "3D-printed tiles": "3mf"} {
			u := start(t, words)
			before := u.Scene()
			u.click("export", "purpose Cut or 3D print", "product "+product)
			if path := u.textOf("path"); !strings.HasSuffix(path, format) {
				t.Errorf("%s would be written to %s", product, path)
			}
			files := u.exportAs("a." + format)
			report := u.session.Notice.Text
			neck := 0.0
			if found := narrowest.FindStringSubmatch(report); found != nil {
				neck, _ = strconv.ParseFloat(found[1], 64)
			}
			if inlay := product == "Inlay"; neck < 2 || (len(files) > 1) != inlay || u.Scene() != before {
				t.Errorf("%s, %s: %d files: %s", words, product, len(files), report)
			}
		}
	}
}
