package export

import (
	"bytes"
	"io"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"krinkle/engine"
	"krinkle/render/scene"
)

// samples gives each option a value that is not the default, after any options that it needs.
var samples = map[string]string{
	"t": "t=4", "offset": "offset=true", "convention": "convention=4,0", "n": "n=16", "sectors": "n=21 sectors=3",
	"variant": "variant=p", "middle": "middle=HH", "morph": "morph=0.8", "blend": "morph=0.8 blend=true",
	"flex": "t=4 flex=0.4", "periodic": "periodic=true", "lower": "upper=CZ lower=ZC", "upper": "lower=ZC upper=CZ",
	"panel": "panel=cut", "progress": "progress=0.4", "cut-at": "cut-at=1", "pair": "pair=3/4", "from": "from=3/4",
	"tree": "tree=1/3:0:0.5", "detail": "detail=0.1,0,1", "classic": "classic=true", "color": "color=row",
	"palette": "palette=wood", "deal": "deal=gradient", "paint": "paint=0:red", "vary": "vary=0.8", "theme": "theme=dark",
	"outline": "outline=0.3", "outline-color": "outline-color=red", "edge": "edge=arc",
	"edge-points": "edge-points=0.5,0.2", "edge-height": "edge=arc edge-height=0.05", "background": "background=navy",
	"spiral": "spiral=true", "wedges": "wedges=true", "labels": "labels=arm", "bare": "bare=true", "rows": "rows=1",
	"disc": "disc=8", "center": "center=3,4", "span": "span=19", "rotate": "rotate=20", "pin": "pin=2,3",
	"size": "size=200x200", "dpi": "dpi=50",
	"edge-mm": "edge-mm=3", "cut": "cut=true", "sheet": "edge-mm=3 sheet=40x30",
	"tray":   "edge-mm=3 sheet=40x30 tray=true",
	"pieces": "sheet=40x30 trim=true pieces=12", "trim": "edge-mm=3 sheet=40x30 trim=true", "gap": "edge-mm=3 gap=0.2",
	"apart": "edge-mm=3 apart=true", "kerf": "edge-mm=3 kerf=0.2", "thickness": "thickness=2", "dxf": "dxf=2000",
	"numbers": "edge-mm=3 numbers=true", "bleed": "size=20x15mm dpi=100 bleed=3", "fps": "frames=2 fps=10",
	"frames": "frames=4", "loop": "frames=4 loop=true", "delay": "frames=2 delay=9", "reverse": "frames=2 reverse=true",
}

// anonymous makes every format leave out the scene and the title, in which any flag shows. One video
// stands for the others.
func anonymous(t *testing.T) {
	own := formats
	t.Cleanup(func() { formats = own })
	formats = nil
	for _, f := range own {
		if !f.video || len(formatsThat(func(f *Format) bool { return f.video })) == 0 {
			formats = append(formats, f.anonymous())
		}
	}
}

// outcome is what a command writes, and what it warns of.
type outcome struct {
	refused  bool
	file     string
	warnings string
}

func outcomeOf(t *testing.T, start Request, words []string) outcome {
	c := Command{Start: start, Flags: map[string]string{}}
	for _, word := range words {
		name, value, _ := strings.Cut(word, "=")
		c.Flags[name] = value
	}
	job, err := c.Prepare(t.Context())
	if err != nil {
		return outcome{refused: true}
	}
	var file bytes.Buffer
	if err := job.Stream(t.Context(), func(int) io.Writer { return &file }, func(float64) {}); err != nil {
		t.Fatal(err)
	}
	return outcome{file: file.String(), warnings: strings.Join(job.Warnings, "\n")}
}

// checkFlags tries some flags in turn, on a request that has none.
func checkFlags(t *testing.T, start Request, names []string) {
	without := map[string]outcome{}
	for _, name := range names {
		words := strings.Fields(samples[name])
		needed := words[:len(words)-1]
		if name == "lower" || name == "upper" {
			needed = nil
		}
		with := outcomeOf(t, start, words)
		if with.refused {
			continue
		}
		key := strings.Join(needed, " ")
		if _, known := without[key]; !known {
			without[key] = outcomeOf(t, start, needed)
		}
		lines := "\n" + with.warnings
		warned := regexp.MustCompile(`\n--?` + name + ` (changes nothing|names)`).MatchString(lines)
		if changed := with.file != without[key].file; changed == warned {
			t.Errorf("%s: the file has changed: %v, and there is a warning: %v", samples[name], changed, warned)
		}
	}
}

func optionNames(t *testing.T) (names []string) {
	all := scene.Options()
	for _, o := range options {
		all = append(all, o.Option)
	}
	for _, o := range all {
		if o.Name == "view" {
			continue // which the tests vary themselves
		} else if samples[o.Name] == "" {
			t.Fatalf("--%s has no sample", o.Name)
		}
		names = append(names, o.Name)
	}
	return names
}

func smallRequest(t *testing.T, format *Format, view scene.View) Request {
	r := Request{Scene: scene.Default().Select(engine.Fraction{M: 2, K: 5}), Path: filepath.Join(t.TempDir(), "a")}
	r.Format, r.Scene.View = format.Name, view
	r.Scene.Size, r.Scene.Span = [2]int{120, 80}, 12
	if format.film() {
		r.Frames = 3
	}
	return r
}

func TestEveryFlagChangesTheFileOrIsNamed(t *testing.T) {
	anonymous(t)
	for _, format := range formats {
		for _, view := range scene.Views() {
			t.Run(format.Name+" "+string(view), func(t *testing.T) {
				t.Parallel()
				checkFlags(t, smallRequest(t, format, view), optionNames(t))
			})
		}
	}
}

func TestEveryFlagChangesThePiecesOrIsNamed(t *testing.T) {
	anonymous(t)
	routes := map[string]func(*Request){
		"whole":   func(*Request) {},
		"cut":     func(r *Request) { r.Cut = true },
		"trimmed": func(r *Request) { r.Sheet, r.Trim, r.Tray = [2]float64{40, 30}, true, true },
		"apart":   func(r *Request) { r.Apart = true },
	}
	for _, name := range formatsThat(holdsPieces) {
		for route, change := range routes {
			for _, view := range []scene.View{scene.Tiling, scene.Tile} {
				t.Run(name+" "+route+" "+string(view), func(t *testing.T) {
					t.Parallel()
					r := smallRequest(t, FormatNamed(name), view)
					r.EdgeMM, r.Scene.DPI = 2, 100
					change(&r)
					checkFlags(t, r, optionNames(t)[:len(scene.Options())-1])
				})
			}
		}
	}
}
