package scene

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Version is the version of the scene format that this program writes.
const Version = 1

const maxBytes = 1 << 20

var (
	errTruncated = errors.New("the file is truncated: save or copy it again")
	errTooLarge  = errors.New("the scene is larger than 1 MiB: use a file that Krinkle saved")
	errNoScene   = errors.New("the file holds no Krinkle scene: use a .krinkle file, or a PNG, SVG or JSON that Krinkle exported")
)

// JSON returns the scene alone, on one line. It is valid only for a valid scene.
func (s Scene) JSON() string {
	data, _ := json.Marshal(s) // only NaN fails, which Validate refuses
	return string(data)
}

// File returns the text of a .krinkle file, which exports embed too.
func (s Scene) File() string {
	var body bytes.Buffer
	_ = json.Indent(&body, []byte(s.JSON()), "", "  ") // fails only on what is not JSON
	// One line for each field.
	flat := strings.NewReplacer(",\n      ", ", ", ",\n    ", ", ", "\n      ", "", "\n    ", "", "\n  ]", "]", "\n  }", "}").Replace(body.String())
	return fmt.Sprintf("{\"version\": %d, \"scene\": %s}\n", Version, flat)
}

// Read reads and validates the scene of a .krinkle, PNG, SVG or JSON file,
// whichever its content shows it to be. Text may be UTF-8 or UTF-16.
func Read(r io.Reader) (Scene, error) {
	in := bufio.NewReader(r)
	head, err := in.Peek(len(PNGSignature))
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return Scene{}, err
	case len(head) == 0:
		return Scene{}, errors.New("the file is empty: use a scene that Krinkle saved")
	case strings.HasPrefix(PNGSignature, string(head)):
		return readEmbedded(fromPNG(in))
	}
	fallback := unicode.UTF8
	if len(head) > 1 && head[0] == 0 {
		fallback = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	} else if len(head) > 1 && head[1] == 0 {
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	text := bufio.NewReader(transform.NewReader(in, unicode.BOMOverride(fallback.NewDecoder())))
	head, _ = text.Peek(4096)
	switch head = bytes.TrimLeft(head, " \t\r\n"); {
	case bytes.HasPrefix(head, []byte("<")):
		return readEmbedded(fromSVG(text))
	case bytes.HasPrefix(head, []byte("{")):
		return readJSON(text)
	case sceneOpening.Match(head):
		line, _, _ := bytes.Cut(head, []byte("\n"))
		return Scene{}, fmt.Errorf("the file is not valid JSON (it begins with %.20q): "+
			"remove the comment, fence or other text around the scene", bytes.TrimSpace(line))
	}
	return Scene{}, errNoScene
}

// sceneOpening finds the start of a scene file within other text.
var sceneOpening = regexp.MustCompile(`\{\s*"(version|scene)"\s*:`)

func readEmbedded(text []byte, err error) (Scene, error) {
	if err != nil {
		return Scene{}, err
	}
	return readJSON(bytes.NewReader(text))
}

// budget is a reader that fails once it has given its allowance.
type budget struct {
	io.Reader
	left int
}

func (b *budget) Read(p []byte) (int, error) {
	if b.left <= 0 {
		return 0, errTooLarge
	}
	n, err := b.Reader.Read(p[:min(len(p), b.left)])
	b.left -= n
	return n, err
}

func readJSON(r io.Reader) (Scene, error) {
	fields, err := topLevel(r)
	var syntax *json.SyntaxError
	switch {
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return Scene{}, errTruncated
	case errors.As(err, &syntax):
		return Scene{}, fmt.Errorf("the file is not valid JSON (%w): mend that, or save it again", err)
	case err != nil:
		return Scene{}, err
	}
	var version float64
	if json.Unmarshal(fields["version"], &version) == nil && version > Version {
		return Scene{}, fmt.Errorf("the scene has version %g, newer than this program's %d: update Krinkle", version, Version)
	}
	if fields["scene"] == nil && fields["version"] == nil {
		return Scene{}, errNoScene
	}
	if err := onlyKnown(fields, []string{"version", "scene", "tiles"}); err != nil {
		return Scene{}, err
	}
	if fields["version"] == nil || fields["scene"] == nil {
		return Scene{}, fmt.Errorf(`the file needs both "version": %d and "scene": add what is missing`, Version)
	}
	if version != Version {
		found := strings.Join(strings.Fields(string(fields["version"])), " ")
		return Scene{}, fmt.Errorf(`the field "version" holds %.20s: use the number %d, without quotes`, found, Version)
	}
	return decode(fields["scene"])
}

// topLevel returns the fields of the outer object. It passes over the tiles of
// an export one by one, so that a file of any size takes little memory.
func topLevel(r io.Reader) (map[string]json.RawMessage, error) {
	in := &budget{r, maxBytes + 1}
	d, fields := json.NewDecoder(in), map[string]json.RawMessage{}
	if first, err := d.Token(); err != nil {
		return nil, err
	} else if first != json.Delim('{') {
		return nil, errNoScene
	}
	for d.More() {
		token, err := d.Token()
		if err != nil {
			return nil, err
		}
		var value json.RawMessage
		if key, _ := token.(string); key == "tiles" {
			err = skipTiles(d, in)
		} else {
			err = d.Decode(&value)
			fields[key] = value
		}
		if err != nil {
			return nil, err
		}
	}
	if _, err := d.Token(); err != nil {
		return nil, err
	}
	if _, err := d.Token(); errors.Is(err, errTooLarge) {
		return nil, err
	} else if !errors.Is(err, io.EOF) {
		return nil, errors.New("the file is not valid JSON (it goes on after its closing brace): remove the rest")
	}
	return fields, nil
}

func skipTiles(d *json.Decoder, in *budget) error {
	if open, err := d.Token(); err != nil {
		return err
	} else if open != json.Delim('[') {
		return errors.New(`"tiles" is not a list: export the file again`)
	}
	left := in.left
	var tile json.RawMessage
	for d.More() {
		in.left = 8 * maxBytes // holds the largest tile
		if err := d.Decode(&tile); err != nil {
			return err
		}
	}
	_, err := d.Token()
	in.left = left
	return err
}

// needlessPoint matches the end of a whole number as some programs write it: 3.0.
var needlessPoint = regexp.MustCompile(`(\d)\.0+([\s,\]}])`)

func decode(body json.RawMessage) (Scene, error) {
	body = needlessPoint.ReplaceAll(body, []byte("$1$2"))
	if err := checkShape("scene", body, reflect.TypeFor[Scene]()); err != nil {
		return Scene{}, err
	}
	var named struct{ M, K json.RawMessage }
	if json.Unmarshal(body, &named) == nil && (named.M == nil) != (named.K == nil) {
		return Scene{}, errors.New(`the scene has half a fraction: give both "m" and "k"`)
	}
	s := Default()
	var mismatch *json.UnmarshalTypeError
	if err := json.Unmarshal(body, &s); errors.As(err, &mismatch) {
		return Scene{}, fmt.Errorf("the field %q cannot hold a %.40s: use %s", mismatch.Field, mismatch.Value, map[reflect.Kind]string{
			reflect.Int: "a whole number", reflect.Float64: "a number", reflect.Bool: "true or false", reflect.String: "text in quotes",
		}[mismatch.Type.Kind()])
	} else if err != nil {
		return Scene{}, err
	}
	s = s.withKnownColors()
	return s, s.Validate()
}

// checkShape refuses what encoding/json would pass over in silence: misspelt
// or repeated fields, and lists of the wrong length.
func checkShape(name string, value json.RawMessage, t reflect.Type) error {
	switch t.Kind() {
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
			if known = append(known, key); fields[key] != nil {
				if err := checkShape(key, fields[key], f.Type); err != nil {
					return err
				}
			}
		}
		return onlyKnown(fields, known)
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

func onlyKnown(fields map[string]json.RawMessage, known []string) error {
	var unknown []string
	for key := range fields {
		if !slices.Contains(known, key) {
			unknown = append(unknown, key)
		}
	}
	if len(unknown) == 0 {
		return nil
	}
	key := slices.Min(unknown)
	nearest := slices.MinFunc(known, func(a, b string) int { return unlike(a, key) - unlike(b, key) })
	if unlike(nearest, key) > 3 {
		return fmt.Errorf("the field %.40q is unknown: remove it", key)
	}
	return fmt.Errorf("the field %.40q is unknown: mend its spelling (%q?) or remove it", key, nearest)
}

// unlike counts the letters that two names do not share.
func unlike(a, b string) (count int) {
	for r := 'a'; r <= 'z'; r++ {
		d := strings.Count(a, string(r)) - strings.Count(strings.ToLower(b), string(r))
		count += max(d, -d)
	}
	return count
}
