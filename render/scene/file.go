package scene

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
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
	errNoScene   = errors.New("the file holds no Krinkle scene: " +
		"use a .krinkle file, or a PNG, SVG, PDF or JSON that Krinkle exported")
)

// JSON returns the scene alone, on one line. The scene must be valid.
func (s Scene) JSON() string {
	data, _ := json.Marshal(s) // only NaN fails, which Validate refuses
	return string(data)
}

// File returns the text of a .krinkle file that holds the scene alone.
func (s Scene) File() string {
	var body bytes.Buffer
	_ = json.Indent(&body, []byte(s.JSON()), "", "  ") // fails only on what is not JSON
	// One line for each field.
	flat := strings.NewReplacer(
		",\n      ", ", ", ",\n    ", ", ", // between the items of a list or object
		"\n      ", "", "\n    ", "", // before the first
		"\n  ]", "]", "\n  }", "}", // after the last
	).Replace(body.String())
	return fmt.Sprintf("{\"version\": %d, \"scene\": %s}\n", Version, flat)
}

// Read reads and validates the scene of a .krinkle, PNG, SVG, PDF or JSON file,
// whichever its content shows it to be. Text may be UTF-8 or UTF-16.
func Read(r io.Reader) (Scene, error) {
	file, err := readFile(r)
	return file.scene, err
}

// contents is what a file holds.
type contents struct {
	scene Scene
	// settings is the object under "export", which has not been checked.
	settings json.RawMessage
	// format is the extension that Krinkle gives such a file.
	format string
}

func readFile(r io.Reader) (none contents, err error) {
	in := bufio.NewReader(r)
	head, err := in.Peek(len(PNGSignature))
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		return none, err
	case len(head) == 0:
		return none, errors.New("the file is empty: use a scene that Krinkle saved")
	case strings.HasPrefix(PNGSignature, string(head)):
		return readEmbedded(in, fromPNG)
	case bytes.HasPrefix(head, []byte(pdfSignature)):
		return readEmbedded(in, fromPDF)
	}
	fallback := unicode.UTF8
	if len(head) > 1 && head[0] == 0 {
		fallback = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	} else if len(head) > 1 && head[1] == 0 {
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	text := bufio.NewReader(transform.NewReader(in, unicode.BOMOverride(fallback.NewDecoder())))
	head, _ = text.Peek(4096)
	head = bytes.TrimLeft(head, " \t\r\n")
	switch {
	case bytes.HasPrefix(head, []byte("<")):
		return readEmbedded(text, fromSVG)
	case bytes.HasPrefix(head, []byte("{")):
		return readJSON(text)
	case sceneOpening.Match(head):
		line, _, _ := bytes.Cut(head, []byte("\n"))
		return none, fmt.Errorf("the file is not valid JSON (it begins with %.20q): "+
			"remove the comment, fence or other text around the scene", bytes.TrimSpace(line))
	}
	return none, errNoScene
}

// sceneOpening finds the start of a scene file within other text.
var sceneOpening = regexp.MustCompile(`\{\s*"(version|scene)"\s*:`)

// readEmbedded reads a picture, in which find returns the text of the scene, and the picture's format.
func readEmbedded(r io.Reader, find func(io.Reader) (text []byte, format string, err error)) (contents, error) {
	text, format, err := find(r)
	if err != nil {
		return contents{}, err
	}
	file, err := readJSON(bytes.NewReader(text))
	file.format = format
	return file, err
}

// limitedReader is a reader that fails with errTooLarge once it has given the bytes that are left.
type limitedReader struct {
	io.Reader
	left int
}

func (b *limitedReader) Read(p []byte) (int, error) {
	if b.left <= 0 {
		return 0, errTooLarge
	}
	n, err := b.Reader.Read(p[:min(len(p), b.left)])
	b.left -= n
	return n, err
}

func readJSON(r io.Reader) (file contents, err error) {
	fields, err := topLevel(r)
	var syntax *json.SyntaxError
	switch {
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return file, errTruncated
	case errors.As(err, &syntax):
		return file, fmt.Errorf("the file is not valid JSON (%w): mend that, or save it again", err)
	case err != nil:
		return file, err
	}
	var version float64
	if json.Unmarshal(fields["version"], &version) == nil && version > Version {
		const newer = "the scene has version %g, newer than this program's %d: update Krinkle"
		return file, fmt.Errorf(newer, version, Version)
	}
	if fields["scene"] == nil && fields["version"] == nil {
		return file, errNoScene
	}
	if err := checkKnown(fields, []string{"version", "scene", "export", "tiles"}); err != nil {
		return file, err
	}
	if fields["version"] == nil || fields["scene"] == nil {
		return file, fmt.Errorf(`the file needs both "version": %d and "scene": add what is missing`, Version)
	}
	if version != Version {
		found := strings.Join(strings.Fields(string(fields["version"])), " ")
		return file, fmt.Errorf(`the field "version" holds %.20s: use the number %d, without quotes`, found, Version)
	}
	file.settings, file.format = fields["export"], "krinkle"
	if _, hasTiles := fields["tiles"]; hasTiles {
		file.format = "json"
	}
	file.scene, err = decode(fields["scene"])
	return file, err
}

// topLevel returns the fields of the outer object. It passes over the tiles of
// an export one by one, so that a file of any size takes little memory.
func topLevel(r io.Reader) (map[string]json.RawMessage, error) {
	in := &limitedReader{r, maxBytes + 1}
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
		key, _ := token.(string)
		if key == "tiles" {
			err = skipTiles(d, in)
		} else {
			err = d.Decode(&value)
		}
		if err != nil {
			return nil, err
		}
		fields[key] = value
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

func skipTiles(d *json.Decoder, in *limitedReader) error {
	if open, err := d.Token(); err != nil {
		return err
	} else if open != json.Delim('[') {
		return errors.New(`"tiles" is not a list: export the file again`)
	}
	left := in.left
	var tile json.RawMessage
	for d.More() {
		in.left = 8 * maxBytes // enough for the largest tile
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

// decode reads and validates the object under "scene".
func decode(body json.RawMessage) (Scene, error) {
	body = needlessPoint.ReplaceAll(body, []byte("$1$2"))
	body, size := cutSizeText(body)
	if err := checkSchema("scene", body, reflect.TypeFor[Scene]()); err != nil {
		return Scene{}, err
	}
	var named struct{ M, K json.RawMessage }
	if json.Unmarshal(body, &named) == nil && (named.M == nil) != (named.K == nil) {
		return Scene{}, errors.New(`the scene has half a fraction: give both "m" and "k"`)
	}
	s := Default()
	var mismatch *json.UnmarshalTypeError
	if err := json.Unmarshal(body, &s); errors.As(err, &mismatch) {
		wanted := cmp.Or(kindNouns[mismatch.Type.Kind()], "text in quotes")
		found := cmp.Or(jsonNouns[mismatch.Value], "a "+mismatch.Value)
		return Scene{}, fmt.Errorf("the field %q cannot hold %.40s: use %s", mismatch.Field, found, wanted)
	} else if err != nil {
		return Scene{}, err
	}
	if size != "" && (s.OnPaper() || s.Size != [2]int{}) {
		return Scene{}, errTwoSizes
	}
	if size != "" {
		if err := setSize(&s, size); err != nil {
			return Scene{}, fmt.Errorf("size: %w", err)
		}
	}
	s = s.withCanonicalColors().withCanonicalNames()
	return s, s.Validate()
}

// The words in which a message names a JSON value, and the kind of value that a field wants.
var (
	jsonNouns = map[string]string{"array": "a list", "object": "an object", "string": "text", "bool": "true or false"}
	kindNouns = map[reflect.Kind]string{
		reflect.Int: "a whole number", reflect.Float64: "a number", reflect.Bool: "true or false",
	}
)

// cutSizeText takes out of a scene a "paper" or a "size" that is text, as in "A4", and returns that text.
func cutSizeText(body json.RawMessage) (rest json.RawMessage, size string) {
	var fields map[string]json.RawMessage
	if _, repeated := repeatedKey(body); json.Unmarshal(body, &fields) != nil || repeated {
		return body, ""
	}
	for _, key := range []string{"paper", "size"} {
		if json.Unmarshal(fields[key], &size) != nil || size == "" {
			continue
		}
		if sheet, err := ParseSheet(size); key == "paper" && err == nil {
			size = formatTwo(sheet, "x") + "mm"
		}
		delete(fields, key)
		rest, _ = json.Marshal(fields) // cannot fail, as the fields were just read
		return rest, size
	}
	return body, ""
}
