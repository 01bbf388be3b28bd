package scene

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// checkSchema refuses what encoding/json would pass over in silence: misspelt
// or repeated fields, and lists of the wrong length.
func checkSchema(name string, value json.RawMessage, t reflect.Type) error {
	switch t.Kind() {
	case reflect.Int, reflect.Float64, reflect.Bool:
		var text string
		if json.Unmarshal(value, &text) == nil && json.Unmarshal([]byte(text), reflect.New(t).Interface()) == nil {
			return fmt.Errorf("the field %q holds text: write %.30s without the quotes", name, text)
		}
	case reflect.Array:
		var items []json.RawMessage
		if json.Unmarshal(value, &items) != nil || len(items) != t.Len() {
			return fmt.Errorf("the field %q is not a list of %d numbers: write it as in [1, 2]", name, t.Len())
		}
	case reflect.Struct:
		var fields map[string]json.RawMessage
		if json.Unmarshal(value, &fields) != nil || fields == nil {
			return fmt.Errorf("the field %q is not an object: write it in braces", name)
		}
		if key, ok := repeatedKey(value); ok {
			return fmt.Errorf("the field %.40q is given twice: remove one", key)
		}
		var known []string
		for f := range t.Fields() {
			key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			known = append(known, key)
			if fields[key] != nil {
				if err := checkSchema(key, fields[key], f.Type); err != nil {
					return err
				}
			}
		}
		return checkKnown(fields, known)
	}
	return nil
}

// repeatedKey finds a key that a well-formed object has more than once.
func repeatedKey(object json.RawMessage) (string, bool) {
	d, seen := json.NewDecoder(bytes.NewReader(object)), map[string]bool{}
	for _, err := d.Token(); err == nil && d.More(); err = d.Decode(new(json.RawMessage)) {
		token, _ := d.Token()
		key, _ := token.(string)
		if seen[key] {
			return key, true
		}
		seen[key] = true
	}
	return "", false
}

// checkKnown refuses the first field, in alphabetical order, that is not known, and suggests what was meant.
func checkKnown(fields map[string]json.RawMessage, known []string) error {
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		if slices.Contains(known, key) {
			continue
		}
		nearest := slices.MinFunc(known, func(a, b string) int { return letterDistance(a, key) - letterDistance(b, key) })
		spelling := ""
		if letterDistance(nearest, key) <= 3 {
			spelling = fmt.Sprintf("mend its spelling (%q?) or ", nearest)
		}
		return fmt.Errorf(`the field %.40q is unknown: %sremove it; an export's own flags go in an object "export" `+
			`beside "scene"`, key, spelling)
	}
	return nil
}

// letterDistance counts the letters that two names do not share.
func letterDistance(a, b string) (count int) {
	for r := 'a'; r <= 'z'; r++ {
		d := strings.Count(a, string(r)) - strings.Count(strings.ToLower(b), string(r))
		count += max(d, -d)
	}
	return count
}
