package scene

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Document is a scene together with the export settings that were last used for it.
type Document struct {
	Scene  Scene
	Export Settings
}

// Settings holds the values of some export flags, as one comparable value. It is the text of the object "export" in a
// file, or empty if there are none. Package export knows what the values mean, and checks them.
type Settings string

// plainValue matches the values that a file holds without quotes: switches and simple numbers.
var plainValue = regexp.MustCompile(`^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$`)

// SettingsOf returns the settings that give each flag in a map its text.
func SettingsOf(flags map[string]string) Settings {
	quoted := func(text string) string {
		data, _ := json.Marshal(text) // which cannot fail for a string
		return string(data)
	}
	var fields []string
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		value := flags[name]
		if !plainValue.MatchString(value) {
			value = quoted(value)
		}
		fields = append(fields, quoted(name)+": "+value)
	}
	if fields == nil {
		return ""
	}
	return Settings("{" + strings.Join(fields, ", ") + "}")
}

// Flags returns the text of each setting, by its flag's name. The caller may change the map.
func (s Settings) Flags() map[string]string {
	flags, _ := decodeSettings(json.RawMessage(s))
	return flags
}

// decodeSettings reads the object under "export", which may be absent. The map is never nil.
func decodeSettings(object json.RawMessage) (flags map[string]string, err error) {
	flags = map[string]string{}
	var fields map[string]json.RawMessage
	if len(object) > 0 && json.Unmarshal(object, &fields) != nil {
		return flags, errors.New(`the field "export" is not an object: write it in braces`)
	}
	if key, repeated := repeatedKey(object); repeated {
		return flags, fmt.Errorf("the export setting %.40q is given twice: remove one", key)
	}
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		text := string(fields[name])
		if text == "null" || strings.ContainsAny(text[:1], "[{") {
			return flags, fmt.Errorf("the export setting %.40q must be text, a number, true or false", name)
		}
		_ = json.Unmarshal(fields[name], &text) // A number or a switch stays as it is written.
		flags[name] = text
	}
	return flags, nil
}

// File returns the text of a .krinkle file, which exports embed too.
func (d Document) File() string {
	text := d.Scene.File()
	if d.Export == "" {
		return text
	}
	return strings.TrimSuffix(text, "}\n") + ",\n\"export\": " + string(d.Export) + "}\n"
}

// ReadDocument is like [Read], but also returns the file's export settings and its format, which is the extension that
// Krinkle gives such a file. For an export, the settings also name that format and the view.
func ReadDocument(r io.Reader) (d Document, format string, err error) {
	file, err := readFile(r)
	if err != nil {
		return Document{}, "", err
	}
	flags, err := decodeSettings(file.settings)
	if err != nil {
		return Document{}, "", err
	}
	// The scene in an export always has a size. The scene in a screenshot need not have one.
	isExport := file.format != "krinkle" && file.scene.Value("size") != ""
	if _, fromWindow := flags["view"]; isExport && !fromWindow {
		flags["format"], flags["view"] = file.format, string(file.scene.View)
	}
	return Document{Scene: file.scene, Export: SettingsOf(flags)}, file.format, nil
}
