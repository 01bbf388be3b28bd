package export

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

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
	// Instead, if set, names an option that sets the same thing in another way, so that only one of the two can be given.
	Instead string
	// ForPieces is set if the option turns an export into pieces to cut or print.
	ForPieces bool

	// read sets the option from text, and write returns that text, or "" if a request does not have the option.
	read  func(*Request, string) error
	write func(Request) string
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
		Label: "Tile edge, mm", Example: "automatic", Instead: "pieces", refusal: resolved.refusePieces,
	}, func(r *Request) *float64 { return &r.EdgeMM }, positiveLength),
	withField(Option{
		Option: scene.Option{Name: "cut", Group: pieceOptions,
			Help: "draw cutting paths: each edge once, as a red hairline, inner pieces first"},
		Label: "Cutting paths", refusal: resolved.refuseCutting,
	}, func(r *Request) *bool { return &r.Cut }, onOff),
	withField(Option{
		Option: scene.Option{Name: "sheet", Argument: "WxH", Group: pieceOptions, Doubt: scene.ThousandsDoubt,
			Help: "keep the pieces that fit a sheet of W × H mm, or a paper size such as A4"},
		Label: "Sheet in mm", Example: "such as 300x200", refusal: resolved.refuseSheet,
	}, func(r *Request) *[2]float64 { return &r.Sheet }, sheetSize),
	withField(Option{
		Option: scene.Option{Name: "tray", Group: pieceOptions,
			Help: "add a tray to hold the pieces, as large as the sheet"},
		Label: "Tray", refusal: resolved.refuseSheet,
	}, func(r *Request) *bool { return &r.Tray }, onOff),
	withField(Option{
		Option: scene.Option{Name: "pieces", Argument: "N", Group: pieceOptions,
			Help: "choose the edge length so that the sheet holds about N pieces"},
		Label: "Pieces, about", Example: "such as 100", Instead: "edge-mm", refusal: resolved.refuseSheet,
	}, func(r *Request) *int { return &r.Pieces }, wholeNumber),
	withField(Option{
		Option: scene.Option{Name: "trim", Group: pieceOptions,
			Help: "fill the whole sheet, and cut the outer pieces to its sides"},
		Label: "Fill the sheet", refusal: resolved.refuseSheet,
	}, func(r *Request) *bool { return &r.Trim }, onOff),
	withField(Option{
		Option: scene.Option{Name: "gap", Argument: "MM", Group: pieceOptions,
			Help: "shrink the pieces to leave this many mm between them, for 3D printing or grout"},
		Label: "Gap in mm", Example: "none", refusal: resolved.refusePieces,
	}, func(r *Request) *float64 { return &r.Gap }, length),
	withField(Option{
		Option: scene.Option{Name: "apart", Group: pieceOptions,
			Help: "lay the pieces out separately, with each colour on its own sheets"},
		Label: "A sheet for each colour", refusal: resolved.refusePieces,
	}, func(r *Request) *bool { return &r.Apart }, onOff),
	withField(Option{
		Option: scene.Option{Name: "kerf", Argument: "MM", Group: pieceOptions,
			Help: "allow for a cut this many mm wide: grow the pieces, and lay them out separately"},
		Label: "Kerf in mm", Example: "none", Under: "apart", refusal: resolved.refuseCutting,
	}, func(r *Request) *float64 { return &r.Kerf }, length),
	withField(Option{
		Option: scene.Option{Name: "numbers", Group: pieceOptions,
			Help: "number the pieces in blue; with --apart, also write a map of where they go"},
		Label: "Number the pieces", refusal: resolved.refuseNumbers,
	}, func(r *Request) *bool { return &r.Numbers }, onOff),
	withField(Option{
		Option: scene.Option{Name: "thickness", Argument: "MM", Group: pieceOptions,
			Help: "the thickness of 3D-printed pieces, in mm (default 4)"},
		Label: "Thickness", Example: "4 mm", refusal: onlyIn((*Format).solid, "only a solid has a thickness", "thickness"),
	}, func(r *Request) *float64 { return &r.Thickness }, positiveLength),
	withField(Option{
		Option: scene.Option{Name: "dxf", Argument: "RELEASE", Group: pieceOptions, Choices: []string{"12", "2000"},
			Help: "the DXF release: 12 (default) for most cutters, or 2000 for OpenSCAD and for units"},
		Label:   "Release",
		refusal: onlyIn(func(f *Format) bool { return f.releases != nil }, "only a DXF file has a release", "dxf"),
	}, func(r *Request) *int { return &r.DXF }, release),
	withField(Option{
		Option: scene.Option{Name: "bleed", Argument: "MM", Group: printOptions,
			Help: "extend the picture this many mm past each side of the paper, to be trimmed off"},
		Label: "Bleed in mm", Example: "such as 3", refusal: resolved.refuseBleed,
	}, func(r *Request) *float64 { return &r.Bleed }, length),
	withField(Option{
		Option: scene.Option{Name: "frames", Argument: "N", Group: animationOptions,
			Help: "the number of frames in an animation; PNG gives a numbered file for each"},
		Label: "Frames", Example: "automatic", refusal: resolved.refuseFrames,
	}, func(r *Request) *int { return &r.Frames }, wholeNumber),
	withField(Option{
		Option: scene.Option{Name: "loop", Group: animationOptions, Help: "play the animation forward, then backward"},
		Label:  "There and back", refusal: resolved.refuseStill,
	}, func(r *Request) *bool { return &r.Loop }, onOff),
	withField(Option{
		Option: scene.Option{Name: "fps", Argument: "N", Group: animationOptions,
			Help: "an animation's frames per second, from 1 to 60, in place of --delay"},
		Label: "Per second", Example: "such as 24 or 30", Instead: "delay",
		refusal: resolved.refuseStill, ineffective: func(r resolved) bool { return !r.format.film() },
	}, func(r *Request) *float64 { return &r.FPS }, frameRate),
	withField(Option{
		Option: scene.Option{Name: "delay", Argument: "CS", Group: animationOptions,
			Help: "hundredths of a second per frame, at least 2 (default 5, or 4 in a video)"},
		Label: "Frame, 1/100 s", Example: "automatic", Instead: "fps",
		refusal: resolved.refuseStill, ineffective: func(r resolved) bool { return !r.format.film() },
	}, func(r *Request) *int { return &r.Delay }, wholeNumber),
	withField(Option{
		Option: scene.Option{Name: "reverse", Group: animationOptions, Help: "play the animation backward"},
		Label:  "Backward", refusal: resolved.refuseStill,
	}, func(r *Request) *bool { return &r.Reverse }, onOff),
}

// Value returns the text of the option in a request, or "" if the request does not have it.
func (o Option) Value(r Request) string { return o.write(r) }

// notation says how values of one kind are read from text, and how they are written.
type notation[T comparable] struct {
	parse  func(string) (T, error)
	format func(T) string
}

var (
	onOff          = notation[bool]{scene.ParseSwitch, strconv.FormatBool}
	wholeNumber    = notation[int]{positive(scene.ParseNumber[int]), strconv.Itoa}
	length         = notation[float64]{scene.ParseMillimetres, formatNumber}
	positiveLength = notation[float64]{positive(scene.ParseMillimetres), formatNumber}
	sheetSize      = notation[[2]float64]{scene.ParseSheet, formatSheet}
	release        = notation[int]{positive(parseRelease), strconv.Itoa}
	frameRate      = notation[float64]{positive(parseRate), formatNumber}
)

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func formatSheet(size [2]float64) string { return formatNumber(size[0]) + "x" + formatNumber(size[1]) }

// withField returns an option that is kept in a field of a request. The zero value means that it is not set.
func withField[T comparable](o Option, field func(*Request) *T, n notation[T]) Option {
	o.ForPieces = o.Group == pieceOptions
	o.read = func(r *Request, text string) (err error) {
		*field(r), err = n.parse(text)
		return err
	}
	o.write = func(r Request) string {
		if *field(&r) == *new(T) {
			return ""
		}
		return n.format(*field(&r))
	}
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

// rateForm matches a frame rate, as in 24, 29.97 fps or 30000/1001.
var rateForm = regexp.MustCompile(`(?i)^\s*(.*?)(?:\s*/\s*(\d+))?\s*(?:fps|hz)?\s*$`)

func parseRate(text string) (float64, error) {
	match := rateForm.FindStringSubmatch(text)
	if match == nil {
		return scene.ParseNumber[float64](text)
	}
	frames, err := scene.ParseNumber[float64](match[1])
	seconds, errSeconds := positive(scene.ParseNumber[float64])(cmp.Or(match[2], "1"))
	return frames / seconds, cmp.Or(err, errSeconds)
}
