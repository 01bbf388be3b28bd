package scene

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"krinkle/engine"
	"krinkle/engine/advice"
	"krinkle/render/palette"
)

// Option is one setting of a scene as text. Flags, presets and the window's
// fields all go through this table.
type Option struct {
	Name, Short string
	// Argument names the value in help; it is empty for a switch.
	Argument, Help string
	Choices        []string
	// Group is the heading under which the help lists the option.
	Group string
	// Doubt, unless nil, returns a warning if a text can be read, but may have been meant in another way.
	Doubt func(text string) string
	// Needs, if it names an option, is the setting without which this option has no effect.
	Needs advice.Remedy
	// Get returns the value, or "" where it is unset.
	Get func(Scene) string
	set func(*Scene, string) error
}

// Options lists the settings in the order in which they are applied: a later
// option wins over an earlier option that it contradicts.
func Options() []Option {
	tiling := []Option{
		{Name: "t", Short: "t", Argument: "T", Help: "use n = Tk edge directions for m/k; T is 2 to 100 (default 3)",
			Get: func(s Scene) string { return format(s.T) },
			set: parsed(ParseNumber[int], func(s *Scene, t int) { *s = s.WithT(t, s.Offset) })},
		{Name: "offset", Help: "use the offset tiling, which has n = 2(tk − m) edge directions",
			Get: func(s Scene) string { return strconv.FormatBool(s.Offset) },
			set: parsed(ParseSwitch, func(s *Scene, on bool) { *s = s.WithT(s.T, on) })},
		{Name: "convention", Argument: "A,B", Help: "use n = Ak + Bm edge directions, in place of -t and --offset",
			Get: func(s Scene) string { return formatTwo(s.Convention, ",") },
			set: parsed(parseConvention, func(s *Scene, c [2]int) { *s = s.WithConvention(c[0], c[1]) })},
		{Name: "n", Short: "n", Argument: "N", Help: "use exactly N edge directions, even if the wedges then leave a gap",
			Get: func(s Scene) string { return formatSet(s.N) },
			set: parsed(positive[int]("more directions than k"), func(s *Scene, n int) { *s = s.WithN(n) })},
		field("sectors", "G", "arrange the wedges as G equal sectors round a central polygon, where n allows",
			func(s *Scene) *int { return &s.Sectors }, ParseNumber, formatSet),
		choice("variant", "the shape of the tile", Prototiles(), func(s *Scene) *engine.Variant { return &s.Variant }).
			then(func(s *Scene) { *s = s.WithVariant(s.Variant) }),
		{Name: "middle", Argument: "WORD", Help: "cut the tile in two along a middle word in the letters Z, K and H",
			Get: func(s Scene) string { return string(s.middle()) },
			set: parsed(parseMiddle, func(s *Scene, word engine.Middle) { *s = s.WithMiddle(word) })},
		number("morph", "S", "deform the tiling towards its left parent's (-1) or its right parent's (1)",
			func(s *Scene) *float64 { return &s.Morph }),
		toggle("blend", "with --morph, fade each tile to its colour in the parent's tiling",
			func(s *Scene) *bool { return &s.Blend }).needing("morph", "0.7"),
		number("flex", "F", "bend the tile, which then tiles with its mirror image; between -1 and 1",
			func(s *Scene) *float64 { return &s.Flex }),
		toggle("periodic", "repeat the tile on a lattice, not in a spiral", func(s *Scene) *bool { return &s.Periodic }),
		field("lower", "WORD", "the lower boundary of a tile of your own, in the letters Z K W X H C and D4, D5 …",
			func(s *Scene) *string { return &s.Lower }, parseWord, canonicalWord),
		field("upper", "WORD", "the upper boundary of a tile of your own, in the same letters as --lower",
			func(s *Scene) *string { return &s.Upper }, parseWord, canonicalWord),
	}
	view := []Option{
		choice("view", "the picture to show", Views(), func(s *Scene) *View { return &s.View }),
		choice("panel", "the view in the overview's third pane", Panels(), func(s *Scene) *View { return &s.Panel }).
			needing("view", "overview"),
		measure("progress", "P", "how far an animated view has played, 0 to 1 (default 1)", percentages,
			func(s *Scene) *float64 { return &s.Progress }),
		number("cut-at", "J", "in the cut view, the number of edges before the cut (default m⁻¹ mod k)",
			func(s *Scene) *int { return &s.CutAt }).needing("view", "cut"),
		field("pair", "FRACTION", "in the pair view, the fraction to set beside the selected fraction",
			func(s *Scene) *engine.Fraction { return &s.Pair }, parseBareFraction, formatFraction).
			needing("view", "pair").doubting(FractionDoubt),
		field("from", "FRACTION", "in the journey view, the fraction to start from (default 1/2)",
			func(s *Scene) *engine.Fraction { return &s.From }, parseBareFraction, formatFraction).
			needing("view", "journey").doubting(FractionDoubt),
		field("tree", "NODE:SHIFT:ZOOM[:LIFT]", "the part of the tree to show (default: round the selected fraction)",
			func(s *Scene) *TreeCamera { return &s.Tree }, parseTree, formatTree).needing("view", "tree"),
		field("detail", "X,Y,ZOOM", "enlarge a figure 2^ZOOM times, about a point X,Y from -0.5 to 0.5",
			func(s *Scene) *Detail { return &s.Detail }, parseDetail, formatDetail),
		toggle("classic", "draw the tree and the splice as the paper does", func(s *Scene) *bool { return &s.Classic }),
	}
	style := []Option{
		choice("color", "which tiles share a colour", Colorings(), func(s *Scene) *Coloring { return &s.Color }).
			then(func(s *Scene) { s.Color = s.Color.canonical() }),
		respelt("palette", "NAME", `the tiles' colours, as a list such as "#264653,#e9c46a" or by name`, canonicalPalette,
			func(s *Scene) *string { return &s.Palette }).offering(palette.Names()),
		{Name: "deal", Argument: "NAME", Help: "how colours are assigned to groups of tiles",
			Choices: Deals(), Get: func(s Scene) string { return cmp.Or(s.Deal, DealAuto) },
			set: parsed(infallible[string](keyword), func(s *Scene, name string) { *s = s.WithDeal(name) })},
		field("paint", "LIST", `colour chosen groups of tiles, by their numbers: "0:red,7:navy"`,
			func(s *Scene) *Paint { return &s.Paint }, parsePaint, formatName),
		measure("vary", "V", "make each tile a little lighter or darker, 0 to 1", percentages,
			func(s *Scene) *float64 { return &s.Vary }),
		choice("theme", "the colours of the page and its text", Themes(), func(s *Scene) *string { return &s.Theme }),
		{Name: "outline", Argument: "W", Help: "outline width, in edge lengths or as in 0.2mm; 0 for none (default auto)",
			Get: func(s Scene) string { return strings.Replace(format(float64(s.Outline)), "-1", "auto", 1) },
			set: parsed(parseWidth, func(s *Scene, w Width) { s.Outline = w })},
		respelt("outline-color", "COLOR", "the colour of the tiles' outlines", canonicalColor,
			func(s *Scene) *string { return &s.OutlineColor }),
		{Name: "edge", Argument: "NAME", Help: "the curve along every edge",
			Choices: Edges(), Get: func(s Scene) string { return cmp.Or(s.Edge, straight) },
			set: parsed(infallible[string](keyword), func(s *Scene, name string) { *s = s.WithEdge(name) })},
		{Name: "edge-points", Argument: "POINTS",
			Help: `curve each edge from 0,0 to 1,0 through up to 12 points: "0.3,0.2 0.7,-0.1"`,
			Get:  func(s Scene) string { return string(s.EdgePoints) },
			set:  parsed(parsePoints, func(s *Scene, p Points) { *s = s.WithPoints(p) })},
		field("edge-height", "H", "the height of each edge's curve in edge lengths; negative flips it (default auto)",
			func(s *Scene) *Height { return &s.EdgeHeight }, parseHeight, formatHeight).needing("edge", "jigsaw"),
		respelt("background", "COLOR", "the background's colour: #rrggbb, a CSS name, or none for transparent",
			canonicalColor, func(s *Scene) *string { return &s.Background }),
		toggle("spiral", "frame the spiral, and colour thin arms in groups", func(s *Scene) *bool { return &s.Spiral }),
		toggle("wedges", "outline the wedges", func(s *Scene) *bool { return &s.Wedges }),
		choice("labels", "what to label in the tiling", Labels(), func(s *Scene) *string { return &s.Labels }),
		toggle("bare", "leave captions and tables out of a figure", func(s *Scene) *bool { return &s.Bare }),
	}
	reframe := func(s *Scene) { s.Center, s.Span = [2]float64{}, 0 }
	framing := []Option{
		field("rows", "R", "show only the first R rows of each wedge, framed to fit unless --span is given; 0 shows all",
			func(s *Scene) *int { return &s.Rows }, ParseNumber, formatSet).then(reframe),
		field("disc", "R", "show only the whole tiles within R edge lengths of the centre",
			func(s *Scene) *float64 { return &s.Disc }, ParseNumber, formatSet).then(reframe).doubting(ThousandsDoubt),
		field("center", "X,Y", "the point in the middle of the picture, in edge lengths",
			func(s *Scene) *[2]float64 { return &s.Center }, parsePoint, formatPoint),
		field("span", "W", "the picture's width in edge lengths, 0.1 to 1e9",
			func(s *Scene) *float64 { return &s.Span }, positive[float64]("0.1 to 1e9"), formatSet).doubting(ThousandsDoubt),
		measure("rotate", "DEG", "turn the picture counter-clockwise by this many degrees", degrees,
			func(s *Scene) *float64 { return &s.Rotate }),
		field("pin", "X,Y", "highlight the spiral arm through this point",
			func(s *Scene) *[2]float64 { return &s.Pin }, parsePin, formatPoint),
		{Name: "size", Argument: "WxH", Get: formatSize, set: setSize, Doubt: ThousandsDoubt,
			Help: "the size of an export: in pixels (default 1600x1000), or as in A4, a3-landscape or 210x297mm"},
		field("dpi", "D", "an export's pixels per inch (default 300 for a size on paper, or else 96)",
			func(s *Scene) *float64 { return &s.DPI }, parseDPI, formatSet).doubting(ThousandsDoubt),
	}
	return slices.Concat(grouped("Tiling", tiling), grouped("View", view), grouped("Style", style),
		grouped("Framing", framing))
}

// grouped puts options under a heading, and ends the help of each with its choices.
func grouped(heading string, options []Option) []Option {
	for i, o := range options {
		options[i].Group = heading
		if o.Choices != nil {
			options[i].Help += ": " + strings.Join(o.Choices, ", ")
		}
	}
	return options
}

func (o Option) offering(choices []string) Option {
	o.Choices = choices
	return o
}

func (o Option) doubting(doubt func(string) string) Option {
	o.Doubt = doubt
	return o
}

func (o Option) needing(option, value string) Option {
	o.Needs = advice.Set(option, value)
	return o
}

// options is the table for this package's own use, made once: the gallery reads it in every frame.
var options = sync.OnceValue(Options)

// Apply returns the scene with options set from their text, by name. The result is
// not yet validated. An outline may be in millimetres, if the values hold "edge-mm" too.
func (s Scene) Apply(values map[string]string) (Scene, error) {
	edgeMM, _ := ParseMillimetres(values["edge-mm"])
	if mm, ok := OutlineMillimetres(values["outline"]); ok && edgeMM > 0 {
		var err error
		if s, err = s.WithOutline(mm, edgeMM); err != nil {
			return s, err
		}
		values = maps.Clone(values)
		delete(values, "outline")
	}
	for _, o := range options() {
		if text, ok := values[o.Name]; ok {
			if err := o.set(&s, text); err != nil {
				return s, fmt.Errorf("%s: %w", o.Name, err)
			}
		}
	}
	return s, nil
}

// Value returns the text of the named option, or "" if it is unset or unknown.
func (s Scene) Value(name string) string {
	if o := optionNamed(name); o != nil {
		return o.Get(s)
	}
	return ""
}

// optionNamed returns the option with a name, or nil.
func optionNamed(name string) *Option {
	if i := slices.IndexFunc(options(), func(o Option) bool { return o.Name == name }); i >= 0 {
		return &options()[i]
	}
	return nil
}

var shellSafe = regexp.MustCompile(`^[\w./,:=+-]+$`)

// Arguments returns the shell words that make a valid scene from the default scene.
// They suit sh and cmd.exe alike: only # and the space need quotes.
func (s Scene) Arguments() []string {
	words := []string{s.Fraction().String()}
	for _, o := range options() {
		flag, value := "--"+o.Name, o.Get(s)
		if o.Short != "" {
			flag = "-" + o.Short
		}
		switch {
		case value == o.Get(Default()):
		case o.Argument == "":
			words = append(words, flag)
		case shellSafe.MatchString(value):
			words = append(words, flag, value)
		default:
			words = append(words, flag, `"`+value+`"`)
		}
	}
	return words
}

// parsed returns an option's setter, which stores the value only if its text can be parsed.
func parsed[T comparable](parse func(string) (T, error), store func(*Scene, T)) func(*Scene, string) error {
	return func(s *Scene, text string) error {
		value, err := parse(text)
		if err == nil {
			store(s, value)
		}
		return err
	}
}

// field returns an option that reads and writes one field of a scene.
func field[T comparable](name, argument, help string, at func(*Scene) *T,
	parse func(string) (T, error), show func(T) string) Option {
	return Option{Name: name, Argument: argument, Help: help,
		Get: func(s Scene) string { return show(*at(&s)) },
		set: parsed(parse, func(s *Scene, value T) { *at(s) = value })}
}

// then returns the option with a further change to make once it is set.
func (o Option) then(more func(*Scene)) Option {
	set := o.set
	o.set = func(s *Scene, text string) error {
		err := set(s, text)
		if err == nil {
			more(s)
		}
		return err
	}
	return o
}

func choice[T ~string](name, help string, choices []T, at func(*Scene) *T) Option {
	return field(name, "NAME", help, at, infallible[T](keyword), formatName).offering(names(choices))
}

func toggle(name, help string, at func(*Scene) *bool) Option {
	return field(name, "", help, at, ParseSwitch, strconv.FormatBool)
}

func number[T int | float64](name, argument, help string, at func(*Scene) *T) Option {
	return field(name, argument, help, at, ParseNumber[T], format[T])
}

func measure(name, argument, help string, units []unit, at func(*Scene) *float64) Option {
	parse := func(text string) (float64, error) { return parseMeasure(text, units) }
	return field(name, argument, help, at, parse, format[float64])
}

// respelt returns an option whose text is kept in a canonical spelling, and is checked only by Validate.
func respelt(name, argument, help string, respell func(string) string, at func(*Scene) *string) Option {
	return field(name, argument, help, at, infallible[string](respell), respell)
}

// infallible returns a parser that only respells its text.
func infallible[T ~string](respell func(string) string) func(string) (T, error) {
	return func(text string) (T, error) { return T(respell(text)), nil }
}
