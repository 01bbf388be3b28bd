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
	// Option gives the name and the help. Its Get is nil.
	scene.Option
	// Label names its control in the dialog, or is empty if it has none. Example stands in an empty field.
	Label, Example string
	// Under, if set, names the switch that must be on for the dialog to show it.
	Under string

	// read sets the option from text, and isSet reports whether a request has it.
	read  func(*Request, string) error
	isSet func(Request) bool
	// refusal returns why the format and the view cannot take the option, or nil if they can.
	refusal func(resolved) error
	// idle, unless nil, reports whether the option is taken but changes nothing.
	idle func(resolved) bool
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
	Option{
		Option: scene.Option{Name: "edge-mm", Argument: "L", Group: pieceOptions,
			Help: "make whole pieces at true size, with edges this many mm long"},
		Label: "Tile edge, mm", Example: "automatic", refusal: resolved.refusePieces,
	}.number(func(r *Request) *float64 { return &r.EdgeMM }, positive(scene.ParseMillimetres)),
	Option{
		Option: scene.Option{Name: "cut", Group: pieceOptions,
			Help: "draw each edge once, in a safe order, as red hairlines with no fills"},
		Label: "Cutting paths", refusal: resolved.refuseCutting,
	}.toggle(func(r *Request) *bool { return &r.Cut }),
	with(Option{
		Option: scene.Option{Name: "sheet", Argument: "WxH", Group: pieceOptions,
			Help: "keep the pieces that fit a sheet of W × H mm, or a paper such as A4"},
		Label: "Sheet in mm", Example: "such as 300x200", refusal: resolved.refuseSheet,
	}, func(r *Request) *[2]float64 { return &r.Sheet }, scene.ParseSheet),
	Option{
		Option: scene.Option{Name: "tray", Group: pieceOptions,
			Help: "make a tray round the pieces too, in the size of the sheet"},
		Label: "Tray", refusal: resolved.refuseSheet,
	}.toggle(func(r *Request) *bool { return &r.Tray }),
	Option{
		Option: scene.Option{Name: "pieces", Argument: "N", Group: pieceOptions,
			Help: "choose the edges' length so that the sheet holds about this many pieces"},
		Label: "Pieces", Example: "such as 100", refusal: resolved.refuseSheet,
	}.count(func(r *Request) *int { return &r.Pieces }),
	Option{
		Option: scene.Option{Name: "trim", Group: pieceOptions, Help: "fill the whole sheet, with straight borders"},
		Label:  "Fill the sheet", refusal: resolved.refuseSheet,
	}.toggle(func(r *Request) *bool { return &r.Trim }),
	Option{
		Option: scene.Option{Name: "gap", Argument: "MM", Group: pieceOptions,
			Help: "shrink each piece by half of this all round, for printing or grout"},
		Label: "Gap in mm", Example: "none", refusal: resolved.refusePieces,
	}.number(func(r *Request) *float64 { return &r.Gap }, scene.ParseMillimetres),
	Option{
		Option: scene.Option{Name: "apart", Group: pieceOptions,
			Help: "lay the pieces apart, each colour on sheets of its own"},
		Label: "Lay apart", refusal: resolved.refusePieces,
	}.toggle(func(r *Request) *bool { return &r.Apart }),
	Option{
		Option: scene.Option{Name: "kerf", Argument: "MM", Group: pieceOptions,
			Help: "the width of the cut: grow each piece by half of it, and lay the pieces apart"},
		Label: "Kerf in mm", Example: "none", Under: "apart", refusal: resolved.refuseCutting,
	}.number(func(r *Request) *float64 { return &r.Kerf }, scene.ParseMillimetres),
	Option{
		Option: scene.Option{Name: "numbers", Group: pieceOptions,
			Help: "number the pieces with blue strokes; pieces that lie apart get a map too"},
		Label: "Number the pieces", refusal: resolved.refuseNumbers,
	}.toggle(func(r *Request) *bool { return &r.Numbers }),
	Option{
		Option: scene.Option{Name: "thickness", Argument: "MM", Group: pieceOptions,
			Help: "how thick solid pieces are (default 4)"},
		Label: "Thickness", Example: "4 mm", refusal: onlyIn((*Format).solid, "only a solid has a thickness", "thickness"),
	}.number(func(r *Request) *float64 { return &r.Thickness }, positive(scene.ParseMillimetres)),
	with(Option{
		Option: scene.Option{Name: "dxf", Argument: "RELEASE", Group: pieceOptions, Choices: []string{"12", "2000"},
			Help: "the DXF release: 12 (default) for most cutters, or 2000 for OpenSCAD and for units"},
		Label:   "Release",
		refusal: onlyIn(func(f *Format) bool { return f.releases != nil }, "only a DXF file has a release", "dxf"),
	}, func(r *Request) *int { return &r.DXF }, positive(parseRelease)),
	Option{
		Option: scene.Option{Name: "bleed", Argument: "MM", Group: printOptions,
			Help: "let the picture run on this far past each side of the paper, to be trimmed off"},
		Label: "Bleed in mm", Example: "none; 3 is usual", refusal: resolved.refuseBleed,
	}.number(func(r *Request) *float64 { return &r.Bleed }, scene.ParseMillimetres),
	Option{
		Option: scene.Option{Name: "frames", Argument: "N", Group: animationOptions,
			Help: "how many frames an animation has; in PNG they are numbered files"},
		Label: "Frames", Example: "automatic", refusal: resolved.refuseFrames,
	}.count(func(r *Request) *int { return &r.Frames }),
	Option{
		Option: scene.Option{Name: "loop", Group: animationOptions, Help: "play the animation there and back"},
		Label:  "There and back", refusal: resolved.refuseStill,
	}.toggle(func(r *Request) *bool { return &r.Loop }),
	Option{
		Option: scene.Option{Name: "fps", Argument: "N", Group: animationOptions,
			Help: "frames a second, from 1 to 60, in place of a delay"},
		Label: "Per second", Example: "such as 24 or 30",
		refusal: resolved.refuseStill, idle: func(r resolved) bool { return !r.format.film() },
	}.number(func(r *Request) *float64 { return &r.FPS }, positive(parseRate)),
	Option{
		Option: scene.Option{Name: "delay", Argument: "CS", Group: animationOptions,
			Help: "centiseconds a frame, at least 2 (default 5, or 4 in a video)"},
		refusal: resolved.refuseStill, idle: func(r resolved) bool { return !r.format.film() },
	}.count(func(r *Request) *int { return &r.Delay }),
	Option{
		Option:  scene.Option{Name: "reverse", Group: animationOptions, Help: "play the animation backward"},
		refusal: resolved.refuseStill,
	}.toggle(func(r *Request) *bool { return &r.Reverse }),
}

func init() {
	exportflag.Register("output")
	exportflag.Register("format")
	for _, o := range options {
		exportflag.Register(o.Name)
	}
}

// with returns an option that is read into a field of a request.
func with[T comparable](o Option, field func(*Request) *T, parse func(string) (T, error)) Option {
	o.read = func(r *Request, text string) (err error) {
		*field(r), err = parse(text)
		return err
	}
	o.isSet = func(r Request) bool { return *field(&r) != *new(T) }
	return o
}

func (o Option) toggle(field func(*Request) *bool) Option { return with(o, field, strconv.ParseBool) }

func (o Option) number(field func(*Request) *float64, parse func(string) (float64, error)) Option {
	return with(o, field, parse)
}

func (o Option) count(field func(*Request) *int) Option {
	return with(o, field, positive(scene.ParseNumber[int]))
}

// positive makes a reader refuse 0, which in a request would mean "unset".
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
