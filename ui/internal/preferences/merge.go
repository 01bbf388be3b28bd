package preferences

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
)

// Merge applies what one window has changed, from base to mine, to the text of the file as it now is. It returns the
// new text, and the preferences in it. Fields that this release does not know are kept.
func Merge(base, mine Preferences, current []byte) ([]byte, Preferences, error) {
	theirs, err := Parse(current)
	if err != nil {
		return nil, mine, err
	}
	mine.Palettes = mergePalettes(base.Palettes, mine.Palettes, theirs.Palettes)
	mine.Recent = mergeRecent(base.Recent, mine.Recent, theirs.Recent)
	base.Palettes, base.Recent = theirs.Palettes, theirs.Recent

	merged := fieldsOf(theirs.Text())
	maps.Copy(merged, fieldsOf(current))
	before, after := fieldsOf(base.Text()), fieldsOf(mine.Text())
	for name := range before {
		if after[name] == nil {
			delete(merged, name)
		}
	}
	for name, value := range after {
		if !bytes.Equal(value, before[name]) {
			merged[name] = value
		}
	}
	text, err := json.MarshalIndent(merged, "", "  ")
	if err != nil {
		return nil, mine, err
	}
	result, err := Parse(text)
	return append(text, '\n'), result, err
}

// fieldsOf splits the text of a preferences file into its JSON fields. The text must be valid or empty.
func fieldsOf(text []byte) map[string]json.RawMessage {
	fields := map[string]json.RawMessage{}
	text, _ = asUTF8(text)
	_ = json.Unmarshal(text, &fields)
	return fields
}

// mergePalettes returns theirs, without the palettes that this window has removed since base, and with those that it
// has added.
func mergePalettes(base, mine, theirs []Palette) []Palette {
	added := without(mine, base)
	replaced := func(p Palette) bool {
		return slices.ContainsFunc(added, func(own Palette) bool { return own.Name == p.Name })
	}
	kept := slices.DeleteFunc(without(theirs, without(base, mine)), replaced)
	return append(kept, added...)
}

// mergeRecent returns the files that this window has used since base, followed by the rest of theirs.
func mergeRecent(base, mine, theirs []string) []string {
	if slices.Equal(base, mine) {
		return theirs
	}
	used := without(mine, base)
	if len(mine) > 0 && !slices.Contains(used, mine[0]) {
		used = slices.Insert(used, 0, mine[0])
	}
	all := append(used, without(theirs, used)...)
	return all[:min(len(all), maxRecent)]
}

// without returns a copy of a list, less the items of another.
func without[T comparable](list, others []T) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return slices.Contains(others, item) })
}
