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
	// Group is its heading in the help.
	Group string
	// Needs, if it names an option, is what must be set for this one to show.
	Needs advice.Remedy
	// Get returns the value, or "" where it is unset.
	Get func(Scene) string
	set func(*Scene, string) error
}

// Options lists the settings in the order in which they are applied: a later
// one wins over an earlier one that it contradicts.
func Options() []Option {
	tiling := []Option{
		{Name: "t", Short: "t", Argument: "T", Help: "n = tk directions; 2 to 100 (default 3)",
			Get: func(s Scene) string { return format(s.T) },
			set: parsed(ParseNumber[int], func(s *Scene, t int) { *s = s.WithT(t, s.Offset) })},
		{Name: "offset", Help: "use n = 2(tk − m) directions",
			Get: func(s Scene) string { return strconv.FormatBool(s.Offset) },
			set: parsed(parseSwitch, func(s *Scene, on bool) { *s = s.WithT(s.T, on) })},
		{Name: "convention", Argument: "A,B", Help: "use n = Ak + Bm directions",
			Get: func(s Scene) string { return formatTwo(s.Convention, ",") },
			set: parsed(parseConvention, func(s *Scene, c [2]int) { *s = s.WithConvention(c[0], c[1]) })},
		{Name: "n", Short: "n", Argument: "N", Help: "any direction count, whether or not it tiles",
			Get: func(s Scene) string { return formatSet(s.N) },
			set: parsed(positive[int]("more directions than k"), func(s *Scene, n int) { *s = s.WithN(n) })},
		{Name: "sectors", Argument: "G", Help: "close up as G sectors round a hub, where n allows",
			Get: func(s Scene) string { return formatSet(s.Sectors) },
			set: parsed(ParseNumber[int], func(s *Scene, g int) { s.Sectors = g })},
		choice("variant", "the prototile", Prototiles(), func(s *Scene) *engine.Variant { return &s.Variant }).
			then(func(s *Scene) { *s = s.WithVariant(s.Variant) }),
		{Name: "middle", Argument: "WORD", Help: "the variant of a middle word in Z, K and H",
			Get: func(s Scene) string { return string(s.middle()) },
			set: parsed(parseMiddle, func(s *Scene, word engine.Middle) { *s = s.WithMiddle(word) })},
		number("morph", "S", "the tiling from the left parent's (-1) to the right parent's (1)",
			func(s *Scene) *float64 { return &s.Morph }),
		toggle("blend", "in a morph, each tile's colour goes over to its twin's in the parent's tiling",
			func(s *Scene) *bool { return &s.Blend }).needing("morph", "0.7"),
		number("flex", "F", "bend the tile, which then tiles with its mirror image; between -1 and 1",
			func(s *Scene) *float64 { return &s.Flex }),
		toggle("periodic", "the periodic arrangement of the same tile", func(s *Scene) *bool { return &s.Periodic }),
		word("lower", "lower word of a template, in Z K W X C and D4, D5 …", func(s *Scene) *string { return &s.Lower }),
		word("upper", "upper word of a template", func(s *Scene) *string { return &s.Upper }),
	}
	view := []Option{
		choice("view", "the picture", Views(), func(s *Scene) *View { return &s.View }),
		choice("panel", "the overview's third pane", Panels(), func(s *Scene) *View { return &s.Panel }).
			needing("view", "overview"),
		measure("progress", "P", "how far an animated view has played, 0 to 1 (default 1)", shares,
			func(s *Scene) *float64 { return &s.Progress }),
		number("cut-at", "J", "edges before the cut, in the cut view (default m⁻¹ mod k)",
			func(s *Scene) *int { return &s.CutAt }).needing("view", "cut"),
		{Name: "pair", Argument: "FRACTION", Help: "the other fraction, in the pair view",
			Needs: advice.Set("view", "pair"),
			Get:   func(s Scene) string { return strings.TrimPrefix(s.Pair.String(), "0/0") },
			set:   func(s *Scene, text string) (err error) { s.Pair, _, err = ParseFraction(text); return err }},
		{Name: "from", Argument: "FRACTION", Help: "where the journey begins (default 1/2)",
			Needs: advice.Set("view", "journey"),
			Get:   func(s Scene) string { return strings.TrimPrefix(s.From.String(), "0/0") },
			set:   func(s *Scene, text string) (err error) { s.From, _, err = ParseFraction(text); return err }},
		{Name: "tree", Argument: "NODE:SHIFT:ZOOM[:LIFT]", Help: "the tree's camera (default: frame the selection)",
			Needs: advice.Set("view", "tree"),
			Get:   formatTree, set: parsed(parseTree, func(s *Scene, c TreeCamera) { s.Tree = c })},
		field(Option{Name: "detail", Argument: "X,Y,ZOOM", Help: "the camera of a panel's figure (default: all of it)"},
			func(s *Scene) *Detail { return &s.Detail }, parseDetail, formatDetail),
		toggle("classic", "draw the tree and the splice as the paper does", func(s *Scene) *bool { return &s.Classic }),
	}
	style := []Option{
		choice("color", "what shares a colour", Colorings(), func(s *Scene) *Coloring { return &s.Color }).
			then(func(s *Scene) { s.Color = s.Color.spelt() }),
		{Name: "palette", Argument: "NAME", Help: strings.Join(palette.Names(), ", ") + `, or colours: "#264653,#e9c46a"`,
			Choices: palette.Names(), Get: func(s Scene) string { return plainPalette(s.Palette) },
			set: parsed(infallible(plainPalette), func(s *Scene, name string) { s.Palette = name })},
		{Name: "deal", Argument: "NAME", Help: "how the palette meets the classes: " + strings.Join(Deals(), ", "),
			Choices: Deals(), Get: func(s Scene) string { return cmp.Or(s.Deal, DealAuto) },
			set: parsed(infallible(fold), func(s *Scene, name string) { *s = s.WithDeal(strings.ToLower(name)) })},
		field(Option{Name: "paint", Argument: "LIST", Help: `colours of their own for some classes: "0:red,7:navy"`},
			func(s *Scene) *Paint { return &s.Paint }, parsePaint, func(p Paint) string { return string(p) }),
		measure("vary", "V", "make each tile a little lighter or darker, 0 to 1", shares,
			func(s *Scene) *float64 { return &s.Vary }),
		choice("theme", "the colours of figures", Themes(), func(s *Scene) *string { return &s.Theme }),
		{Name: "outline", Argument: "W", Help: "outline width in edge lengths, 0 for none (default auto)",
			Get: func(s Scene) string { return strings.Replace(format(float64(s.Outline)), "-1", "auto", 1) },
			set: parsed(parseWidth, func(s *Scene, w Width) { s.Outline = w })},
		{Name: "outline-color", Argument: "COLOR", Help: "the colour of the tiles' outlines",
			Get: func(s Scene) string { return plainBackground(s.OutlineColor) },
			set: parsed(infallible(plainBackground), func(s *Scene, c string) { s.OutlineColor = c })},
		{Name: "edge", Argument: "NAME", Help: "the curve along every edge: " + strings.Join(Edges(), ", "),
			Choices: Edges(), Get: func(s Scene) string { return cmp.Or(s.Edge, straight) },
			set: parsed(infallible(fold), func(s *Scene, name string) { *s = s.WithEdge(strings.ToLower(name)) })},
		{Name: "edge-points", Argument: "POINTS", Help: `draw the edge through up to 12 points: "0.3,0.2 0.7,-0.1"`,
			Get: func(s Scene) string { return string(s.EdgePoints) },
			set: parsed(parsePoints, func(s *Scene, p Points) { *s = s.WithPoints(p) })},
		field(Option{Name: "edge-height", Argument: "H", Help: "the curve's signed height in edge lengths (default auto)"},
			func(s *Scene) *Height { return &s.EdgeHeight }, parseHeight, formatHeight).needing("edge", "jigsaw"),
		{Name: "background", Argument: "COLOR", Help: "#rrggbb or a CSS name, or none for transparent",
			Get: func(s Scene) string { return plainBackground(s.Background) },
			set: parsed(infallible(plainBackground), func(s *Scene, c string) { s.Background = c })},
		toggle("spiral", "frame the spiral, and gather thin arms into bands", func(s *Scene) *bool { return &s.Spiral }),
		toggle("wedges", "outline the wedges", func(s *Scene) *bool { return &s.Wedges }),
		choice("labels", "what is labelled", Labels(), func(s *Scene) *string { return &s.Labels }),
		toggle("bare", "leave captions and tables out of a figure", func(s *Scene) *bool { return &s.Bare }),
	}
	framing := []Option{
		{Name: "rows", Argument: "R",
			Help: "a patch of rows 0 to R − 1, framed to fit unless --span is given; 0 is endless",
			Get:  func(s Scene) string { return formatSet(s.Rows) },
			set: parsed(ParseNumber[int], func(s *Scene, rows int) {
				s.Rows = rows
				s.Center = [2]float64{}
				s.Span = 0
			})},
		{Name: "disc", Argument: "R", Help: "a patch of the whole tiles within R edge lengths of the centre",
			Get: func(s Scene) string { return formatSet(s.Disc) },
			set: parsed(ParseNumber[float64], func(s *Scene, radius float64) {
				s.Disc = radius
				s.Center = [2]float64{}
				s.Span = 0
			})},
		{Name: "center", Argument: "X,Y", Help: "the middle of the picture, in edge lengths",
			Get: func(s Scene) string { return formatTwo(s.Center, ",") },
			set: parsed(parsePoint, func(s *Scene, p [2]float64) { s.Center = p })},
		{Name: "span", Argument: "W", Help: "the picture's width in edge lengths, 0.1 to 1e9",
			Get: func(s Scene) string { return formatSet(s.Span) },
			set: parsed(positive[float64]("0.1 to 1e9"), func(s *Scene, span float64) { s.Span = span })},
		measure("rotate", "DEG", "turn the picture counter-clockwise", degrees,
			func(s *Scene) *float64 { return &s.Rotate }),
		{Name: "pin", Argument: "X,Y", Help: "light the arm through this point",
			Get: func(s Scene) string { return formatTwo(s.Pin, ",") },
			set: parsed(parsePin, func(s *Scene, p [2]float64) { s.Pin = p })},
		{Name: "size", Argument: "WxH", Get: formatSize, set: setSize,
			Help: "the size of an export: in pixels (default 1600x1000), or as in A4, a3-landscape or 210x297mm"},
		{Name: "dpi", Argument: "D", Help: "pixels to the inch (default 300 on paper, else 96)",
			Get: func(s Scene) string { return formatSet(s.DPI) },
			set: parsed(parseDPI, func(s *Scene, dpi float64) { s.DPI = dpi })},
	}
	return slices.Concat(grouped("Tiling", tiling), grouped("View", view), grouped("Style", style),
		grouped("Framing", framing))
}

func grouped(heading string, options []Option) []Option {
	for i := range options {
		options[i].Group = heading
	}
	return options
}

func (o Option) needing(option, value string) Option {
	o.Needs = advice.Set(option, value)
	return o
}

// options is the table for this package's own use, made once: the gallery reads it in every frame.
var options = sync.OnceValue(Options)

// Apply returns the scene with some options set, given by name. The result is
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

// Value returns the option with a name as text.
func (s Scene) Value(name string) string {
	for _, o := range options() {
		if o.Name == name {
			return o.Get(s)
		}
	}
	return ""
}

var shellSafe = regexp.MustCompile(`^[\w./,:=+-]+$`)

// Arguments returns the shell words that make a valid scene from the default one.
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

func parsed[T comparable](parse func(string) (T, error), store func(*Scene, T)) func(*Scene, string) error {
	return func(s *Scene, text string) error {
		value, err := parse(text)
		if err == nil {
			store(s, value)
		}
		return err
	}
}

func field[T comparable](o Option, at func(*Scene) *T, parse func(string) (T, error), show func(T) string) Option {
	o.Get = func(s Scene) string { return show(*at(&s)) }
	o.set = parsed(parse, func(s *Scene, value T) { *at(s) = value })
	return o
}

func (o Option) then(more func(*Scene)) Option {
	set := o.set
	o.set = func(s *Scene, text string) error {
		defer more(s)
		return set(s, text)
	}
	return o
}

func choice[T ~string](name, help string, choices []T, at func(*Scene) *T) Option {
	o := Option{Name: name, Argument: "NAME", Help: help + ": " + strings.Join(names(choices), ", "),
		Choices: names(choices)}
	parse := func(text string) (T, error) { return T(strings.ToLower(fold(text))), nil }
	return field(o, at, parse, func(v T) string { return string(v) })
}

func toggle(name, help string, at func(*Scene) *bool) Option {
	return field(Option{Name: name, Help: help}, at, parseSwitch, strconv.FormatBool)
}

func number[T int | float64](name, argument, help string, at func(*Scene) *T) Option {
	return field(Option{Name: name, Argument: argument, Help: help}, at, ParseNumber[T], format[T])
}

func measure(name, argument, help string, units []unit, at func(*Scene) *float64) Option {
	parse := func(text string) (float64, error) { return parseMeasure(text, units) }
	return field(Option{Name: name, Argument: argument, Help: help}, at, parse, format[float64])
}

func word(name, help string, at func(*Scene) *string) Option {
	return field(Option{Name: name, Argument: "WORD", Help: help}, at, func(text string) (string, error) {
		w, err := engine.ParseWord(fold(text))
		return w.String(), err
	}, plainWord)
}

func parseMiddle(text string) (engine.Middle, error) { return engine.ParseMiddle(fold(text)) }

func infallible(respell func(string) string) func(string) (string, error) {
	return func(text string) (string, error) { return respell(text), nil }
}
