package scene

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// Where exports carry their scene: in a PNG text chunk with this keyword, and
// in an SVG element "scene" of this namespace.
const (
	PNGSignature = "\x89PNG\r\n\x1a\n"
	PNGKeyword   = "krinkle-scene"
	SVGNamespace = "urn:krinkle:scene"
)

// tail keeps the last bytes that pass through it.
type tail struct{ last []byte }

func (t *tail) Write(p []byte) (int, error) {
	const keep = 8192
	t.last = append(t.last, p...)
	t.last = append(t.last[:0], t.last[max(0, len(t.last)-keep):]...)
	return len(p), nil
}

// fromSVG parses as far as the scene, and then only checks how the file ends.
func fromSVG(r io.Reader) ([]byte, error) {
	var end tail
	r = io.TeeReader(r, &end)
	d := xml.NewDecoder(&budget{r, 64 * maxBytes})
	d.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var text string
	var isSVG, whole, cutShort bool
	for text == "" {
		token, err := d.Token()
		if err != nil {
			whole = errors.Is(err, io.EOF)
			cutShort = strings.HasSuffix(err.Error(), "unexpected EOF")
			break
		}
		start, _ := token.(xml.StartElement)
		isSVG = isSVG || start.Name.Local == "svg"
		if start.Name == (xml.Name{Space: SVGNamespace, Local: "scene"}) && d.DecodeElement(&text, &start) != nil {
			break
		}
	}
	if !isSVG && !cutShort {
		return nil, errNoScene
	}
	if _, err := io.Copy(io.Discard, r); err != nil {
		return nil, err
	}
	if !whole && !bytes.Contains(end.last, []byte("svg>")) {
		return nil, errTruncated
	}
	if text == "" {
		return nil, errNoScene
	}
	return []byte(text), nil
}
