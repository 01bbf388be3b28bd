package export

import (
	"fmt"
	"maps"
	"slices"

	"krinkle/render/figure"
	"krinkle/render/scene"
)

// A document's export settings are flags: the format, any of the export's own options, and any overrides.

// override is an option of the scene that an export may set for itself, while the window's scene keeps its own value.
type override struct {
	name string
	// forPieces is set if only an export of pieces may set it.
	forPieces bool
	// applies reports whether the format and the view make use of it.
	applies func(resolved) bool
}

var overrides = []override{
	{name: "view", applies: func(r resolved) bool { return r.format.planData == nil }},
	{name: "rows", applies: resolved.showsPatch},
	{name: "disc", applies: resolved.showsPatch},
	{name: "size", applies: resolved.sized},
	{name: "dpi", applies: func(r resolved) bool { return !r.format.film() && (r.sized() || r.format.pixels) }},
	{name: "background", applies: func(r resolved) bool { return r.sized() && !r.format.video }},
	{name: "edge", forPieces: true, applies: func(r resolved) bool { return r.refusePieces() == nil }},
	{name: "palette", forPieces: true, applies: func(r resolved) bool {
		return r.refusePieces() == nil && (r.Apart || r.Kerf != 0)
	}},
}

// Overrides lists the options of the scene that an export's settings may hold, besides the view.
// Each has only its name and ForPieces.
func Overrides() (all []Option) {
	for _, o := range overrides {
		if o.name != "view" {
			all = append(all, Option{Option: scene.Option{Name: o.name}, ForPieces: o.forPieces})
		}
	}
	return all
}

// showsPatch reports whether the export shows tiles of the tiling, which a patch would limit.
func (r resolved) showsPatch() bool {
	traits := figure.TraitsOf(r.Scene.View)
	return !r.format.sceneOnly && (traits.ListsTiles || traits.NeedsTiling)
}

// sized reports whether the export is a picture of the scene's size, and not of the size of its pieces.
func (r resolved) sized() bool {
	return r.format.planData == nil && !r.format.piecesOnly && r.EdgeMM == 0 && r.Pieces == 0
}

// Takes reports whether the request's format and view make use of an option: the view itself, or one of
// [Options] or [Overrides].
func (r Request) Takes(name string) bool {
	format, err := r.findFormat()
	if err != nil {
		return false
	}
	routed := resolved{Request: r, format: format, route: routeOf(r, format)}
	if o, ok := optionNamed(name); ok {
		return o.refusal(routed) == nil && (o.ineffective == nil || !o.ineffective(routed))
	}
	return slices.ContainsFunc(overrides, func(o override) bool { return o.name == name && o.applies(routed) })
}

func optionNamed(name string) (Option, bool) {
	if i := slices.IndexFunc(options, func(o Option) bool { return o.Name == name }); i >= 0 {
		return options[i], true
	}
	return Option{}, false
}

// Flags returns the text of each of the export's own options that the request has, by its name.
func (r Request) Flags() map[string]string {
	r.Apart = r.Apart || r.Kerf != 0
	flags := map[string]string{}
	for _, o := range options {
		if text := o.write(r); text != "" {
			flags[o.Name] = text
		}
	}
	return flags
}

// ownSettings returns the settings to embed in an export. They include no overrides, since the embedded scene
// already has those values.
func (r Request) ownSettings(format *Format) scene.Settings {
	flags := r.Flags()
	if len(flags) > 0 {
		flags["format"] = format.Name
	}
	return scene.SettingsOf(flags)
}

// document returns what a file that reopens must hold.
func (r resolved) document() scene.Document {
	return scene.Document{Scene: r.Scene, Export: r.Settings}
}

// CheckSetting returns an error unless a name is that of an export setting, and a text can be read as its value.
// No setting names a file. Whether the settings go together is checked when they are used.
func CheckSetting(name, text string) error {
	_, isOwn := optionNamed(name)
	switch {
	case name == "format":
		_, err := Request{Format: text}.findFormat()
		return err
	case !isOwn && !slices.ContainsFunc(overrides, func(o override) bool { return o.name == name }):
		return fmt.Errorf("%.40q is not a setting that a file may hold: remove it", name)
	}
	r, err := Command{Start: Request{Scene: scene.Default()}, Flags: map[string]string{name: text}}.Request()
	if err != nil {
		return err
	}
	return r.Scene.Validate()
}

// WithSettings returns the command with some saved settings under its own flags, which override them.
// If the command writes a scene, the file carries the settings as they are.
func (c Command) WithSettings(saved scene.Settings) (Command, error) {
	flags := saved.Flags()
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		if err := CheckSetting(name, flags[name]); err != nil {
			return c, fmt.Errorf("the saved export settings: %w", err)
		}
	}
	format, _ := c.Start.findFormat()
	if format != nil && format.sceneOnly {
		c.Start.Settings = saved
		return c, nil
	}
	if format == nil && c.Start.Format == "" {
		c.Start.Format = flags["format"]
	}
	for _, o := range options {
		if _, given := c.Flags[o.Name]; given {
			delete(flags, o.Instead)
		}
	}
	var err error
	c.Start, err = Command{Start: c.Start, Flags: flags}.Request()
	return c, err
}
