// Package work owns the user's document: its history, the file that it belongs to, and its entry in recent work.
//
// Three kinds of change reach a document, and each has its own method of [History]. A look moves a camera or changes
// the pane, and discards nothing. An edit is a step of undo. A restore puts a stored document in place, exactly.
package work

import (
	"crypto/rand"

	"krinkle/render/scene"
)

// File is a file that a document was opened from, or saved to. The zero value is no file.
type File struct {
	Name string
	// Savable is set if Save may write to it. That is a .krinkle file whose whole path is known, and never an export.
	Savable bool
	// OnDisk is what the file held when it was last read or written.
	OnDisk scene.Document
}

// Version is a document as it was at one time.
type Version struct {
	Document scene.Document
	// revision numbers the edit that made this version. A look leaves it as it is.
	revision int
	source   *source
	// entry is nil until the document is worth keeping.
	entry *entry
}

// source is where a document came from. All the versions of one document share it.
type source struct {
	File
	// saved is the revision that is in the file.
	saved int
	// own is set if the document has been saved, or comes from a file or recent work. Any edit of it is then kept in
	// recent work.
	own bool
}

// Entry is a document to store as recent work, in place of any that has the same ID.
type Entry struct {
	ID       string
	Document scene.Document
	// ExportedAs is the name, without a folder, of the file that the document was exported to, if any.
	ExportedAs string
}

// entry is a document's place in recent work. It follows the document until it is sealed.
type entry struct {
	Entry
	revision int
}

// sealed reports whether the document has been exported. The entry then stays as it is, and the next edit starts
// another.
func (e *entry) sealed() bool { return e.ExportedAs != "" }

func newEntry() *entry { return &entry{Entry: Entry{ID: rand.Text()[:12]}} }

// Example returns the first version of a document that is not the user's own, such as a picture from the gallery.
func Example(d scene.Document) Version { return Version{Document: d, source: new(source)} }

// Of returns the first version of an example that is only a scene.
func Of(s scene.Scene) Version { return Example(scene.Document{Scene: s}) }

// Own returns the first version of a document from a file or from recent work. If the file has a name and holds a
// different document, the version counts as unsaved.
func Own(d scene.Document, file File) Version {
	v := Version{Document: d, source: &source{File: file, own: true}}
	if file.Name != "" && d != file.OnDisk {
		v.source.saved = -1
	}
	return v
}

// WithLook returns a scene with the fields that a look may change taken from another scene.
func WithLook(s, look scene.Scene) scene.Scene {
	s.View, s.Panel, s.Pair = look.View, look.Panel, look.Pair
	s.Progress, s.Pin, s.Spiral = look.Progress, look.Pin, look.Spiral
	s.Center, s.Span, s.Rotate = look.Center, look.Span, look.Rotate
	s.Tree, s.Detail = look.Tree, look.Detail
	return s
}
