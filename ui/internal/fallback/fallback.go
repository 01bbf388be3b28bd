// Package fallback finds the characters that the built-in fonts lack, as in the name of a file. Only the window gives
// it a source, so a command draws the same on every machine.
package fallback

import (
	"sync"
	"sync/atomic"

	"krinkle/render/canvas"
)

// Source looks a character up, and may be slow. It is called for one character at a time.
type Source func(r rune) (canvas.Glyph, bool)

var (
	source atomic.Pointer[Source]
	// glyphs holds each character that has been asked for. Its glyph is nil unless it has been found.
	glyphs     = map[rune]*canvas.Glyph{}
	glyphsLock sync.Mutex
	// sourceLock is held during a lookup, and lookups counts those that have yet to end.
	sourceLock sync.Mutex
	lookups    atomic.Int64
	version    atomic.Uint64
)

// Use sets the source of glyphs, which may be nil, and forgets those of the last source.
func Use(s Source) {
	glyphsLock.Lock()
	defer glyphsLock.Unlock()
	clear(glyphs)
	source.Store(&s)
	canvas.UseFallback(find)
}

// find returns the glyph of a character, if that has been found. The first call for a character starts to look for it
// in the background, and so no frame waits.
func find(r rune) (canvas.Glyph, bool) {
	s := source.Load()
	if s == nil || *s == nil {
		return canvas.Glyph{}, false
	}
	glyphsLock.Lock()
	defer glyphsLock.Unlock()
	glyph, asked := glyphs[r]
	if !asked {
		glyphs[r] = nil
		lookups.Add(1)
		go lookUp(*s, r)
	}
	if glyph == nil {
		return canvas.Glyph{}, false
	}
	return *glyph, true
}

func lookUp(s Source, r rune) {
	defer lookups.Add(-1)
	sourceLock.Lock()
	defer sourceLock.Unlock()
	if glyph, ok := s(r); ok {
		glyphsLock.Lock()
		defer glyphsLock.Unlock()
		glyphs[r] = &glyph
		version.Add(1)
	}
}

// Busy reports whether a character is being looked for.
func Busy() bool { return lookups.Load() > 0 }

// Version changes whenever a glyph is found. Text must then be drawn again.
func Version() uint64 { return version.Load() }
