package scene

import (
	"bytes"
	"encoding/hex"
	"errors"
	"io"
	"regexp"
)

// PDFKey is the key under which the first object of a PDF carries its scene, as a string of hexadecimal digits.
const PDFKey = "/KrinkleScene"

const pdfSignature = "%PDF-"

var pdfScene = regexp.MustCompile(PDFKey + `\s*<([0-9A-Fa-f\s]*)>`)

// fromPDF finds the scene near the start, and then only checks how the file ends.
func fromPDF(r io.Reader) ([]byte, error) {
	var end tail
	r = io.TeeReader(r, &end)
	start, err := io.ReadAll(io.LimitReader(r, maxBytes))
	if err == nil {
		_, err = io.Copy(io.Discard, r)
	}
	match := pdfScene.FindSubmatch(start)
	switch {
	case err != nil:
		return nil, err
	case !bytes.Contains(end.last, []byte("%%EOF")):
		return nil, errTruncated
	case match == nil:
		return nil, errNoScene
	}
	text, err := hex.DecodeString(string(bytes.Join(bytes.Fields(match[1]), nil)))
	if err != nil {
		return nil, errors.New("the scene in the PDF is damaged: use the file as Krinkle exported it")
	}
	return text, nil
}
