package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krinkle/render/internal/exportflag"
	"krinkle/render/scene"
)

// Option is one setting of an export as text. The command line's flags, the dialog's fields and
// pasted commands all go through this table, as they do through [scene.Options] for a scene.
type Option struct {
	// Option gives the name and the help. Its Get function is nil.
	scene.Option
	// Label names the option's control in the dialog, or is empty if there is none. Example is the placeholder text of
	// an empty field.
	Label, Example string
	// Under, if set, names the switch that must be on for the dialog to show it.
	Under string

	// read sets the option from text, and isSet reports whether a request has it.
	read  func(*Request, string) error
	isSet func(Request) bool
	// refusal returns why the format and the view cannot take the option, or nil if they can.
	refusal func(resolved) error
	// ineffective, unless nil, reports whether the option is taken but changes nothing.
	ineffective func(resolved) bool
}

// The headings of the options in the help.
const (
	pieceOptions     = "Pieces"
	printOptions     = "For a print shop"
	animationOptions = "Animations"
)

// Options lists an export's own settings, in the order of the help and of the dialog.
func Options() []Option { return slices.Clone(options) }

var options = []Option{
	withField(Option{
		Option: scene.Option{Name: "edge-mm", Argument: "L", Group: pieceOptions,
			Help: "draw the tiles alone, as pieces at true size, with edges this many mm long"},
		Label: "Tile edge, mm", Example: "automatic", refusal: resolved.refusePieces,
	}, func(r *Request) *float64 { return &r.EdgeMM }, positive(scene.ParseMillimetres)),
	withField(Option{
		Option: scene.Option{Name: "cut", Group: pieceOptions,
			Help: "draw cutting paths: each edge once, as a red hairline, inner pieces first"},
		Label: "Cutting paths", refusal: resolved.refuseCutting,
	}, func(r *Request) *bool { return &r.Cut }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "sheet", Argument: "WxH", Group: pieceOptions,
			Help: "keep the pieces that fit a sheet of W × H mm, or a paper size such as A4"},
		Label: "Sheet in mm", Example: "such as 300x200", refusal: resolved.refuseSheet,
	}, func(r *Request) *[2]float64 { return &r.Sheet }, scene.ParseSheet),
	withField(Option{
		Option: scene.Option{Name: "tray", Group: pieceOptions,
			Help: "add a tray to hold the pieces, as large as the sheet"},
		Label: "Tray", refusal: resolved.refuseSheet,
	}, func(r *Request) *bool { return &r.Tray }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "pieces", Argument: "N", Group: pieceOptions,
			Help: "choose the edge length so that the sheet holds about N pieces"},
		Label: "Pieces", Example: "such as 100", refusal: resolved.refuseSheet,
	}, func(r *Request) *int { return &r.Pieces }, positive(scene.ParseNumber[int])),
	withField(Option{
		Option: scene.Option{Name: "trim", Group: pieceOptions,
			Help: "fill the whole sheet, and cut the outer pieces to its sides"},
		Label: "Fill the sheet", refusal: resolved.refuseSheet,
	}, func(r *Request) *bool { return &r.Trim }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "gap", Argument: "MM", Group: pieceOptions,
			Help: "shrink the pieces to leave this many mm between them, for 3D printing or grout"},
		Label: "Gap in mm", Example: "none", refusal: resolved.refusePieces,
	}, func(r *Request) *float64 { return &r.Gap }, scene.ParseMillimetres),
	withField(Option{
		Option: scene.Option{Name: "apart", Group: pieceOptions,
			Help: "lay the pieces out separately, with each colour on its own sheets"},
		Label: "Lay apart", refusal: resolved.refusePieces,
	}, func(r *Request) *bool { return &r.Apart }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "kerf", Argument: "MM", Group: pieceOptions,
			Help: "allow for a cut this many mm wide: grow the pieces, and lay them out separately"},
		Label: "Kerf in mm", Example: "none", Under: "apart", refusal: resolved.refuseCutting,
	}, func(r *Request) *float64 { return &r.Kerf }, scene.ParseMillimetres),
	withField(Option{
		Option: scene.Option{Name: "numbers", Group: pieceOptions,
			Help: "number the pieces in blue; with --apart, also write a map of where they go"},
		Label: "Number the pieces", refusal: resolved.refuseNumbers,
	}, func(r *Request) *bool { return &r.Numbers }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "thickness", Argument: "MM", Group: pieceOptions,
			Help: "the thickness of 3D-printed pieces, in mm (default 4)"},
		Label: "Thickness", Example: "4 mm", refusal: onlyIn((*Format).solid, "only a solid has a thickness", "thickness"),
	}, func(r *Request) *float64 { return &r.Thickness }, positive(scene.ParseMillimetres)),
	withField(Option{
		Option: scene.Option{Name: "dxf", Argument: "RELEASE", Group: pieceOptions, Choices: []string{"12", "2000"},
			Help: "the DXF release: 12 (default) for most cutters, or 2000 for OpenSCAD and for units"},
		Label:   "Release",
		refusal: onlyIn(func(f *Format) bool { return f.releases != nil }, "only a DXF file has a release", "dxf"),
	}, func(r *Request) *int { return &r.DXF }, positive(parseRelease)),
	withField(Option{
		Option: scene.Option{Name: "bleed", Argument: "MM", Group: printOptions,
			Help: "extend the picture this many mm past each side of the paper, to be trimmed off"},
		Label: "Bleed in mm", Example: "none; 3 is usual", refusal: resolved.refuseBleed,
	}, func(r *Request) *float64 { return &r.Bleed }, scene.ParseMillimetres),
	withField(Option{
		Option: scene.Option{Name: "frames", Argument: "N", Group: animationOptions,
			Help: "the number of frames in an animation; PNG gives a numbered file for each"},
		Label: "Frames", Example: "automatic", refusal: resolved.refuseFrames,
	}, func(r *Request) *int { return &r.Frames }, positive(scene.ParseNumber[int])),
	withField(Option{
		Option: scene.Option{Name: "loop", Group: animationOptions, Help: "play the animation forward, then backward"},
		Label:  "There and back", refusal: resolved.refuseStill,
	}, func(r *Request) *bool { return &r.Loop }, strconv.ParseBool),
	withField(Option{
		Option: scene.Option{Name: "fps", Argument: "N", Group: animationOptions,
			Help: "an animation's frames per second, from 1 to 60, in place of --delay"},
		Label: "Per second", Example: "such as 24 or 30",
		refusal: resolved.refuseStill, ineffective: func(r resolved) bool { return !r.format.film() },
	}, func(r *Request) *float64 { return &r.FPS }, positive(parseRate)),
	withField(Option{
		Option: scene.Option{Name: "delay", Argument: "CS", Group: animationOptions,
			Help: "hundredths of a second per frame, at least 2 (default 5, or 4 in a video)"},
		refusal: resolved.refuseStill, ineffective: func(r resolved) bool { return !r.format.film() },
	}, func(r *Request) *int { return &r.Delay }, positive(scene.ParseNumber[int])),
	withField(Option{
		Option:  scene.Option{Name: "reverse", Group: animationOptions, Help: "play the animation backward"},
		refusal: resolved.refuseStill,
	}, func(r *Request) *bool { return &r.Reverse }, strconv.ParseBool),
}

func init() {
	exportflag.Register("output")
	exportflag.Register("format")
	for _, o := range options {
		exportflag.Register(o.Name)
	}
}

// withField returns an option that is parsed into a field of a request.
func withField[T comparable](o Option, field func(*Request) *T, parse func(string) (T, error)) Option {
	o.read = func(r *Request, text string) (err error) {
		*field(r), err = parse(text)
		return err
	}
	o.isSet = func(r Request) bool { return *field(&r) != *new(T) }
	return o
}

// positive makes a parser refuse 0, which in a request would mean "unset".
func positive[T int | float64](parse func(string) (T, error)) func(string) (T, error) {
	return func(text string) (T, error) {
		x, err := parse(text)
		if err == nil && x <= 0 {
			err = fmt.Errorf("%v is out of range: use a number greater than 0", x)
		}
		return x, err
	}
}

// parseRelease reads 12 or R12.
func parseRelease(text string) (int, error) {
	return scene.ParseNumber[int](strings.TrimLeft(text, "Rr"))
}

// parseRate reads a frame rate. In 23.976 the point is a decimal one, though elsewhere it might part thousands.
func parseRate(text string) (float64, error) {
	if rate, err := strconv.ParseFloat(text, 64); err == nil {
		return rate, nil
	}
	return scene.ParseNumber[float64](text)
}
