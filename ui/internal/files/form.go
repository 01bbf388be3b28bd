package files

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/engine/advice"
	"krinkle/render/canvas"
	"krinkle/render/export"
	"krinkle/render/figure"
	"krinkle/render/scene"
	"krinkle/ui/internal/pane"
	"krinkle/ui/internal/session"
)

// form edits the export settings of the document. A field is active if it suits the format and the other fields. The
// document stores only the active fields whose text is valid. The form remembers the others too, so that trying another
// format loses nothing.
type form struct {
	// typed holds the text of each field that has been set, by its option's name.
	typed map[string]string
	// overruled marks each option that is ignored because the user has since set its alternative. For example, a count of
	// pieces overrules an edge length.
	overruled map[string]bool
	// stored is the document's settings, as the form last read or wrote them.
	stored scene.Settings
	// setOn is the scene for which the fields were set. If an option of the scene has changed since, the scene's value
	// replaces the field's.
	setOn scene.Scene
	// wanted is the view that the user has asked for, which the format may not hold.
	wanted scene.View
	// sizedView is the view that was wanted when the settings were read. The scene's own size applies only to this view
	// and to the tiling.
	sizedView scene.View
	// automaticSize is a size that an export has filled in, and that the user has not chosen.
	automaticSize string
	path          string
	// chosen is the format last chosen, and chosenFor its purpose.
	chosen    string
	chosenFor export.Purpose
	// panes holds the box of each pane, and backward the direction of play, as the form was opened.
	panes    map[string]canvas.Rect
	backward bool
	// product is the thing to make that was last chosen, if any.
	product *product
	// more is set while a product shows every field and format.
	more bool
	// named is set once the user has typed the file's name, and need not be asked for it.
	named bool
	// replace is the request that waits for permission to overwrite.
	replace export.Request
	// cached is the last result of evaluate, which several parts of every frame need.
	cached *evaluation
}

// follow starts afresh from a document's settings, unless they are the ones that the form has.
func (f *form) follow(d scene.Document) {
	if f.typed != nil && d.Export == f.stored {
		return
	}
	flags := d.Export.Flags()
	*f = form{
		typed: flags, overruled: map[string]bool{}, stored: d.Export, setOn: d.Scene,
		path: f.path, panes: f.panes, named: f.named, more: f.more,
		wanted: cmp.Or(scene.View(strings.ToLower(flags["view"])), viewToExport(d.Scene)),
	}
	f.sizedView = f.wanted
	format := export.FormatNamed(cmp.Or(flags["format"], purposes[export.ForPicture].defaultFormat))
	purpose := format.Purposes[0]
	if slices.ContainsFunc(export.Options(), func(o export.Option) bool { return o.ForPieces && flags[o.Name] != "" }) {
		purpose, f.product = export.ForMaking, productOf(flags, format)
	}
	f.setFormat(format.Name, purpose)
}

// viewToExport returns the view that an export starts on: the view that fills the window, or else the tiling.
func viewToExport(s scene.Scene) scene.View {
	if s.View == scene.Overview {
		return scene.Tiling
	}
	return s.View
}

// yieldTo clears each field whose option has changed in the scene since the field was set, so that the scene's value
// applies.
func (f *form) yieldTo(s scene.Scene) {
	for _, o := range export.Overrides() {
		if s.Value(o.Name) != f.setOn.Value(o.Name) {
			delete(f.typed, o.Name)
		}
	}
	if s.View != f.setOn.View && (s.View != scene.Overview || f.wanted != f.sizedView || f.stored == "") {
		f.wanted = viewToExport(s)
	}
	f.setOn = s
}

// clone returns a form that later changes do not reach.
func (f *form) clone() *form {
	c := *f
	c.typed, c.overruled = maps.Clone(f.typed), maps.Clone(f.overruled)
	return &c
}

// file returns the path, with the format last chosen if it has no extension.
func (f *form) file() string {
	path := strings.TrimSpace(f.path)
	if filepath.Ext(path) == "" {
		path += "." + f.chosen
	}
	return path
}

// format returns the format of the file's name, or else the format last chosen.
func (f *form) format() *export.Format {
	return cmp.Or(export.FormatNamed(filepath.Ext(f.file())), export.FormatNamed(f.chosen))
}

// supports reports whether the format and the purpose suit a view.
func (f *form) supports(view scene.View) bool {
	return f.format().Shows(view) && (f.purpose() != export.ForMaking || figure.TraitsOf(view).Pieces != figure.NoPieces)
}

// view returns the view that is exported: the wanted view, or else a view that the format and the purpose support.
func (f *form) view(s scene.Scene) scene.View {
	if f.wanted == scene.Overview && f.purpose() == export.ForFilm && s.Panel.Plays() {
		return f.wanted // The overview can be filmed, since its panel is animated.
	}
	for _, view := range []scene.View{f.wanted, scene.Tiling, session.PanelOf(s)} {
		if f.supports(view) {
			return view
		}
	}
	return scene.Splice
}

// text returns what a field shows: what the user has set, or else the value that holds without it.
func (f *form) text(name string, s scene.Scene) string {
	text, set := f.typed[name]
	switch {
	case f.overruled[name]:
		return ""
	case name == "size" && (!set || text == f.automaticSize):
		return f.defaultSize(s)
	case set:
		return text
	case name == "reverse" && f.backward:
		return "true"
	}
	return s.Value(name)
}

func (f *form) set(name, text string) {
	f.typed[name] = text
	delete(f.overruled, name)
	for _, o := range export.Options() {
		if o.Instead == name {
			f.overruled[o.Name] = strings.TrimSpace(text) != ""
		}
	}
}

// defaultSize returns the scene's own size. Without one, it returns a size in the shape that the form's view has
// on screen, so that the export shows the same.
func (f *form) defaultSize(s scene.Scene) string {
	view, film := f.view(s), f.purpose() == export.ForFilm
	if own := s.Value("size"); own != "" && (view == scene.Tiling || view == f.sizedView) {
		return own
	}
	id := string(view) // The panes of the tree and the tiling have their views' names as ids.
	if view == session.PanelOf(s) {
		id = pane.PanelID
	}
	if box := f.panes[id]; !film && !box.Empty() {
		return sizeOfPane(box)
	}
	size := export.DefaultSize(film)
	return fmt.Sprintf("%dx%d", size[0], size[1])
}

// sizeOfPane returns the size of a picture that shows what a pane does, with two pixels to a point.
func sizeOfPane(box canvas.Rect) string { return fmt.Sprintf("%dx%d", int(2*box.W), int(2*box.H)) }

// evaluation is what the form asks for, with one scene. It must not be changed.
type evaluation struct {
	key   string
	scene scene.Scene
	// active says which fields are active.
	active map[string]bool
	// request has no path. If err is set, a field could not be read.
	request export.Request
	err     error
	// doubts warns of each field that may have been meant in another way.
	doubts []string
	// settings is what the document keeps, and size is the size that the request has if the user has set none.
	settings scene.Settings
	size     string
}

// evaluate reads the fields in turn. Each may decide whether those after it are active: a length of edge, for
// example, replaces a size.
func (f *form) evaluate(s scene.Scene) *evaluation {
	view, making := f.view(s), f.purpose() == export.ForMaking
	key := fmt.Sprint(f.typed, f.overruled, f.format().Name, making, view, f.backward, f.defaultSize(s))
	if f.cached != nil && f.cached.key == key && f.cached.scene == s {
		return f.cached
	}
	e := &evaluation{key: key, scene: s, active: map[string]bool{}}
	e.request = export.Request{Scene: s, Format: f.format().Name}
	flags := map[string]string{"format": f.format().Name, "view": string(view)}
	e.request.Scene.View = view
	if view.Plays() && view != s.Shown() {
		e.request.Scene.Progress = 1
	}
	read := func(name, text string) {
		r, err := export.Command{Start: e.request, Flags: map[string]string{name: text}}.Request()
		if err == nil {
			e.request = r
		}
		if err == nil && export.CheckSetting(name, text) == nil {
			flags[name] = text
		}
		e.err = cmp.Or(e.err, err)
	}

	e.active["view"] = e.request.Takes("view")
	for _, o := range export.Options() {
		switchedOn := o.Under == "" || e.request.Flags()[o.Under] != ""
		e.active[o.Name] = e.request.Takes(o.Name) && (making || !o.ForPieces) && switchedOn
		if text := strings.TrimSpace(f.text(o.Name, s)); e.active[o.Name] && text != "" {
			read(o.Name, text)
			e.noteDoubt(o.Option, flags)
		}
	}
	for _, o := range export.Overrides() {
		name := o.Name
		e.active[name] = e.request.Takes(name) && (making || !o.ForPieces)
		switch text := strings.TrimSpace(f.text(name, s)); {
		case !e.active[name] || text == s.Value(name):
		case name == "rows" || name == "disc":
			read(name, cmp.Or(text, "0")) // Setting either option also reframes the picture.
		case name == "size" && text == f.defaultSize(s) && f.typed[name] != text:
		case text != "" || name == "background":
			read(name, text)
		}
	}
	// The size also says which tiles are in view, for pieces that have no sheet.
	if _, given := flags["size"]; !given && e.request.Sheet == [2]float64{} && (e.active["view"] || e.active["rows"]) {
		e.size = f.defaultSize(s)
		e.request.Scene, _ = e.request.Scene.Apply(map[string]string{"size": e.size}) // The default size is always valid.
	}
	for _, o := range scene.Options() {
		e.noteDoubt(o, flags)
	}
	e.settings = scene.SettingsOf(flags)
	f.cached = e
	return e
}

func (e *evaluation) noteDoubt(o scene.Option, flags map[string]string) {
	if o.Doubt != nil && o.Doubt(flags[o.Name]) != "" {
		e.doubts = append(e.doubts, o.Doubt(flags[o.Name]))
	}
}

// request returns the form as a request for a file, of a document.
func (f *form) request(d scene.Document, path string) (export.Request, error) {
	e := f.evaluate(d.Scene)
	r := e.request
	r.Path, r.Format = path, ""
	if !e.active["view"] && !e.active["rows"] {
		r.Scene, r.Settings = d.Scene, d.Export // the document is saved as it is
	}
	return r, e.err
}

// fixSize stores the automatic size in the form, so that the export comes out the same in a window of another size.
func (f *form) fixSize(s scene.Scene) {
	if e := f.evaluate(s); e.active["size"] && e.size != "" && e.size != s.Value("size") {
		f.typed["size"], f.automaticSize = e.size, e.size
	}
}

// apply makes the change that a remedy advises.
func (f *form) apply(fix advice.Remedy) {
	value := "" // An empty value drops the option.
	if fix.Action == advice.Setting {
		value = append(fix.Values, "true")[0]
	}
	switch fix.Option {
	case "format":
		f.setFormat(value, f.purpose())
	case "view":
		f.wanted = scene.View(value)
	default:
		f.set(fix.Option, value)
	}
}
