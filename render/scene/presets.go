package scene

import (
	"encoding/json"
	"fmt"
	"strings"
	"sync"

	"krinkle/assets"
)

// Preset is a named scene.
type Preset struct {
	Name, Title string
	// Scene is a fraction followed by option=value words.
	Scene string
}

// Presets returns the named scenes. The result must not be changed.
var Presets = sync.OnceValue(func() (presets []Preset) {
	if err := json.Unmarshal([]byte(assets.Presets), &presets); err != nil {
		panic("scene: the built-in presets are damaged: " + err.Error())
	}
	return presets
})

// WithPreset returns the preset with a name. It keeps the theme of s, and its
// view unless the preset is a figure.
func (s Scene) WithPreset(name string) (Scene, error) {
	for _, p := range Presets() {
		if !strings.EqualFold(p.Name, fold(name)) {
			continue
		}
		words, values := strings.Fields(p.Scene), map[string]string{}
		for _, w := range words[1:] {
			key, value, _ := strings.Cut(w, "=")
			values[key] = value
		}
		next, err := Default().SelectText(words[0])
		if err != nil {
			return s, err
		}
		next.Theme, next.View, next.Panel = s.Theme, s.View, s.Panel
		return next.Apply(values)
	}
	return s, fmt.Errorf("preset %.40q is unknown: `krinkle presets` lists the names", name)
}
