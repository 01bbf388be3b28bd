package scene

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var errDamaged = errors.New("the scene in the picture is damaged: export it again")

// fromPNG reads to the last chunk, to notice a truncated picture. The scene may be
// in any kind of text chunk, since other programs convert between the kinds.
func fromPNG(r io.Reader) (text []byte, format string, err error) {
	format = "png"
	if err := skip(r, int64(len(PNGSignature))); err != nil {
		return nil, "", err
	}
	for kind := ""; kind != "IEND"; {
		var head [8]byte
		if _, err := io.ReadFull(r, head[:]); err != nil {
			return nil, "", errTruncated
		}
		kind = string(head[4:])
		if kind == "acTL" {
			format = "apng"
		}
		found, err := readChunk(r, kind, int64(binary.BigEndian.Uint32(head[:])))
		if err != nil {
			return nil, "", err
		}
		if found != nil {
			text = found
		}
	}
	if text == nil {
		return nil, "", errNoScene
	}
	return text, format, nil
}

func skip(r io.Reader, size int64) error {
	if _, err := io.CopyN(io.Discard, r, size); err != nil {
		return errTruncated
	}
	return nil
}

// readChunk reads a chunk's data and checksum, and returns its scene if it has one.
func readChunk(r io.Reader, kind string, size int64) ([]byte, error) {
	const prefix, checksumSize = PNGKeyword + "\x00", 4
	if kind != "tEXt" && kind != "zTXt" && kind != "iTXt" {
		return nil, skip(r, size+checksumSize)
	}
	data := make([]byte, min(size, maxBytes)+checksumSize)
	if _, err := io.ReadFull(r, data); err != nil {
		return nil, errTruncated
	}
	data, checksum := data[:len(data)-checksumSize], data[len(data)-checksumSize:]
	body, ours := bytes.CutPrefix(data, []byte(prefix))
	switch {
	case !ours:
		return nil, skip(r, size-int64(len(data)))
	case size > maxBytes:
		return nil, errTooLarge
	case crc32.ChecksumIEEE(append([]byte(kind), data...)) != binary.BigEndian.Uint32(checksum):
		return nil, errDamaged
	}
	text, err := chunkText(kind, body)
	// The first release wrote UTF-8 where PNG asks for Latin-1.
	if err != nil || utf8.Valid(text) {
		return text, err
	}
	return charmap.ISO8859_1.NewDecoder().Bytes(text)
}

// chunkText returns the text that follows a chunk's keyword.
func chunkText(kind string, body []byte) ([]byte, error) {
	switch {
	case kind == "tEXt":
		return body, nil
	case len(body) < 2:
		return nil, errDamaged
	case kind == "zTXt":
		return inflate(body[1:])
	}
	// A flag and a method come first, and then a language and a translated keyword.
	fields := bytes.SplitN(body[2:], []byte{0}, 3)
	switch {
	case len(fields) < 3:
		return nil, errDamaged
	case body[0] == 0:
		return fields[2], nil
	}
	return inflate(fields[2])
}

func inflate(data []byte) ([]byte, error) {
	r, err := zlib.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	text, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	switch {
	case err != nil:
		return nil, errDamaged
	case len(text) > maxBytes:
		return nil, errTooLarge
	}
	return text, nil
}
