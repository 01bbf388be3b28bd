package scene

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"sync"

	"krinkle/assets"
)

// Preset is a named scene.
type Preset struct {
	Name, Title string
	// Group is the tab of the gallery that shows it.
	Group string
	// Scene is the scene, as text for [Scene.WithWords].
	Scene string
	// EdgeMM and Sheet, if set, are the edge length and the sheet of material, in mm, for which the preset is meant.
	EdgeMM float64
	Sheet  [2]float64
}

// Presets returns the named scenes. The result must not be changed.
var Presets = sync.OnceValue(func() (presets []Preset) {
	if err := json.Unmarshal([]byte(assets.Presets), &presets); err != nil {
		panic("scene: the built-in presets are damaged: " + err.Error())
	}
	return presets
})

// WithPreset returns the scene of the named preset. It keeps the theme and the view of s, unless the preset sets them.
func (s Scene) WithPreset(name string) (Scene, error) {
	p, ok := PresetNamed(name)
	if !ok {
		return s, fmt.Errorf("preset %.40q is unknown: `krinkle presets` lists the names", name)
	}
	start := Default()
	start.Theme, start.View, start.Panel = s.Theme, s.View, s.Panel
	return start.WithWords(p.Scene)
}

// PresetNamed returns the preset with a name, in either case.
func PresetNamed(name string) (Preset, bool) {
	for _, p := range Presets() {
		if strings.EqualFold(p.Name, normalize(name)) {
			return p, true
		}
	}
	return Preset{}, false
}

// WithWords returns the valid scene made by a fraction followed by option=value
// words, as in "3/8 t=4 color=row".
func (s Scene) WithWords(words string) (Scene, error) {
	fraction, rest, _ := strings.Cut(words, " ")
	values := map[string]string{}
	for word := range strings.FieldsSeq(rest) {
		name, value, _ := strings.Cut(word, "=")
		if optionNamed(name) == nil {
			return s, fmt.Errorf("%q is not an option", name)
		}
		values[name] = value
	}
	return s.with(fraction, values)
}

// with returns the scene with a typed fraction selected and options applied, and validates it.
func (s Scene) with(fraction string, values map[string]string) (Scene, error) {
	s, err := s.SelectText(fraction)
	if err == nil {
		s, err = s.Apply(values)
	}
	return s, cmp.Or(err, s.Validate())
}
