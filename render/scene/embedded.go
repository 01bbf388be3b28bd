package scene

import (
	"bytes"
	"encoding/hex"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
)

// The markers by which an exported file and its embedded scene are found.
const (
	PNGSignature = "\x89PNG\r\n\x1a\n" // begins every PNG
	PNGKeyword   = "krinkle-scene"     // names the text chunk that holds the scene
	SVGNamespace = "urn:krinkle:scene" // is the namespace of the element "scene"
	PDFKey       = "/KrinkleScene"     // is the key, in the first object, of the scene in hexadecimal
	pdfSignature = "%PDF-"
)

// tailWriter is a writer that keeps only the last bytes written to it.
type tailWriter struct{ last []byte }

func (t *tailWriter) Write(p []byte) (int, error) {
	const keep = 8192
	t.last = append(t.last, p...)
	t.last = append(t.last[:0], t.last[max(0, len(t.last)-keep):]...)
	return len(p), nil
}

// fromSVG parses as far as the scene, and then only checks how the file ends.
func fromSVG(r io.Reader) (_ []byte, format string, err error) {
	var end tailWriter
	r = io.TeeReader(r, &end)
	d := xml.NewDecoder(&limitedReader{r, 64 * maxBytes})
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
		return nil, "", errNoScene
	}
	if _, err := io.Copy(io.Discard, r); err != nil {
		return nil, "", err
	}
	if !whole && !bytes.Contains(end.last, []byte("svg>")) {
		return nil, "", errTruncated
	}
	if text == "" {
		return nil, "", errNoScene
	}
	return []byte(text), "svg", nil
}

var pdfScene = regexp.MustCompile(PDFKey + `\s*<([0-9A-Fa-f\s]*)>`)

// fromPDF finds the scene near the start, and then only checks how the file ends.
func fromPDF(r io.Reader) (_ []byte, format string, err error) {
	var end tailWriter
	r = io.TeeReader(r, &end)
	start, err := io.ReadAll(io.LimitReader(r, maxBytes))
	if err == nil {
		_, err = io.Copy(io.Discard, r)
	}
	match := pdfScene.FindSubmatch(start)
	switch {
	case err != nil:
		return nil, "", err
	case !bytes.Contains(end.last, []byte("%%EOF")):
		return nil, "", errTruncated
	case match == nil:
		return nil, "", errNoScene
	}
	text, err := hex.DecodeString(string(bytes.Join(bytes.Fields(match[1]), nil)))
	if err != nil {
		return nil, "", errors.New("the scene in the PDF is damaged: use the file as Krinkle exported it")
	}
	return text, "pdf", nil
}
