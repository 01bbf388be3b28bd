// Package preferences reads and writes what the window remembers from one run to the next.
package preferences

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"path/filepath"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"krinkle/render/scene"
)

// Version is the version of the file format. Add fields whose zero value is the default, and never rename a field.
const Version = 1

// Preferences is the file's content.
type Preferences struct {
	Version int `json:"version"`
	// Window is the window's size in points.
	Window [2]int `json:"window,omitzero"`
	// Zoom is the size of the interface, in percent. Zero means 100.
	Zoom     int    `json:"zoom,omitzero"`
	Theme    string `json:"theme,omitzero"`
	Palette  string `json:"palette,omitzero"`
	Deal     string `json:"deal,omitzero"`
	NoMotion bool   `json:"no_motion,omitzero"`
	TourSeen bool   `json:"tour_seen,omitzero"`
	// SplicesSeen counts the splices that the user has seen play through, up to the number after which they play fast.
	SplicesSeen int `json:"splices_seen,omitzero"`
	// Notation is the switch for the paper's notation, the readouts and the specialist controls.
	Notation bool `json:"notation,omitzero"`
	// Dividers holds the fraction of the width that the left panes take, and the fraction of their height that the tree
	// takes. Zero means the default.
	Dividers [2]float64 `json:"dividers,omitzero"`
	Folder   string     `json:"folder,omitzero"`
	Recent   []string   `json:"recent,omitzero"` // the latest first
	Palettes []Palette  `json:"palettes,omitempty"`
	// Last is where earlier releases kept their last scene, in the format of a scene file. This release moves it to
	// recent work.
	Last json.RawMessage `json:"last,omitzero"`
}

// ErrNewer is the error for a file from a later release, which must be left as it is.
var ErrNewer = errors.New("the preferences are from a later version of Krinkle, so this one leaves them alone")

// Parse reads preferences. It returns the defaults for empty text, and with any error.
func Parse(text []byte) (Preferences, error) {
	defaults := Preferences{Version: Version}
	if len(text) == 0 {
		return defaults, nil
	}
	text, err := asUTF8(text)
	if err != nil {
		return defaults, err
	}
	var p Preferences
	err = json.Unmarshal(text, &p)
	switch {
	case p.Version > Version:
		return defaults, ErrNewer
	case err != nil:
		return defaults, err
	case p.Version < 1:
		return defaults, errors.New("the file has no version")
	}
	// Names are read as flags are, in either case.
	look := p.Apply(scene.Default())
	look, err = look.Apply(map[string]string{"theme": look.Theme, "palette": look.Palette, "deal": look.Value("deal")})
	if err := cmp.Or(err, look.Validate()); err != nil {
		return defaults, err
	}
	if p.Theme != "" {
		p.Theme = look.Theme
	}
	if p.Palette != "" {
		p.Palette = look.Palette
	}
	p.Deal = look.Deal
	for _, palette := range p.Palettes {
		if err := palette.check(); err != nil {
			return defaults, err
		}
	}
	p.Recent = p.Recent[:min(len(p.Recent), maxRecent)]
	return p, nil
}

// asUTF8 undoes what an editor on Windows may have done: add a byte-order mark, or save UTF-16.
func asUTF8(text []byte) ([]byte, error) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), text)
	return text, err
}

// Text returns the contents of the preferences file.
func (p Preferences) Text() []byte {
	text, _ := json.MarshalIndent(p, "", "  ") // which cannot fail for these types
	return append(text, '\n')
}

// Apply returns a scene in the preferred theme and palette.
func (p Preferences) Apply(s scene.Scene) scene.Scene {
	s.Theme, s.Palette = cmp.Or(p.Theme, s.Theme), cmp.Or(p.Palette, s.Palette)
	s.Deal = cmp.Or(p.Deal, s.Deal)
	return s
}

// LastScene returns the scene that an earlier release left in Last, if there is one that can be read.
func (p Preferences) LastScene() (scene.Scene, bool) {
	s, err := scene.Read(bytes.NewReader(p.Last))
	return s, err == nil
}

const maxRecent = 8

// NoteFile remembers the folder of a file that was opened or written. If the file reopens as a scene, it also joins
// the recent files.
func (p *Preferences) NoteFile(path string, reopens bool) {
	if !filepath.IsAbs(path) {
		return // it was dropped or downloaded, and cannot be found again
	}
	p.Folder = filepath.Dir(path)
	if reopens {
		others := slices.DeleteFunc(slices.Clone(p.Recent), func(other string) bool { return other == path })
		p.Recent = append([]string{path}, others[:min(len(others), maxRecent-1)]...)
	}
}
