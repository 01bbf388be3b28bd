package work

import "krinkle/render/scene"

// MaxUndo is how many steps can be undone.
const MaxUndo = 200

// History is the current version of the document, and the versions that undo and redo lead to.
type History struct {
	current      Version
	past, future []Version
	// stepStart is the version from which the step under way began. It is nil between steps.
	stepStart *Version
	// edits counts all edits so far, and so numbers the revisions.
	edits int
	// unstored holds the entries of recent work that have changed since [History.TakeEntries].
	unstored []Entry
}

// New returns a history that begins with a version.
func New(first Version) *History { return &History{current: first} }

// Current returns the version that shows.
func (h *History) Current() Version { return h.current }

// Look takes from a scene the fields that [WithLook] lists.
func (h *History) Look(look scene.Scene) {
	h.current.Document.Scene = WithLook(h.current.Document.Scene, look)
}

// Edit changes the document. All edits until [History.EndStep] are one step of undo. If made is set, the user has made
// something of their own, and the document is from now on kept as recent work.
func (h *History) Edit(next scene.Document, made bool) {
	v := &h.current
	if next == v.Document {
		return
	}
	if h.stepStart == nil {
		h.stepStart = new(*v)
	}
	h.edits++
	v.Document, v.revision = next, h.edits
	if v.entry == nil && (made || v.source.own) || v.entry != nil && v.entry.sealed() {
		v.entry = newEntry()
	}
}

// Restore puts a version in place of the current one, as a step of undo.
func (h *History) Restore(v Version) {
	h.EndStep()
	h.push(h.current)
	h.current = v
}

// EndStep ends the step under way, if there is one, and brings recent work up to date.
func (h *History) EndStep() {
	switch start := h.stepStart; {
	case start == nil:
	case start.Document == h.current.Document:
		h.current = *start // as when a slider is dragged and brought back
	default:
		h.push(*start)
	}
	h.stepStart = nil
	h.Keep()
}

func (h *History) push(v Version) {
	h.past = append(h.past[max(0, len(h.past)+1-MaxUndo):], v)
	h.future = nil
}

func (h *History) CanUndo() bool { return len(h.past) > 0 || h.stepStart != nil }

func (h *History) CanRedo() bool { return len(h.future) > 0 && h.stepStart == nil }

// Undo goes back one step, and reports whether there was one.
func (h *History) Undo() bool { return h.move(&h.past, &h.future) }

// Redo goes forward one step, and reports whether there was one.
func (h *History) Redo() bool { return h.move(&h.future, &h.past) }

// move goes to the last version of one stack, and pushes the current version on the other.
func (h *History) move(from, to *[]Version) bool {
	h.EndStep()
	last := len(*from) - 1
	if last < 0 {
		return false
	}
	*to = append(*to, h.current)
	h.current, *from = (*from)[last], (*from)[:last]
	return true
}

// Edited reports whether the user has made any edit since the history began.
func (h *History) Edited() bool { return h.edits > 0 }

// File returns the file that a version belongs to.
func (v Version) File() File { return v.source.File }

// Unsaved reports whether a version has edits that are not in its file. A document with no file counts as unsaved only
// if it is kept in recent work.
func (v Version) Unsaved() bool {
	return v.revision != v.source.saved && (v.source.Name != "" || v.entry != nil)
}

// Saved notes that a version has been written to a file, which all versions of its document then belong to.
func (h *History) Saved(v Version, name string, savable bool) {
	*v.source = source{File: File{Name: name, Savable: savable, OnDisk: v.Document}, saved: v.revision, own: true}
}

// Keep brings recent work up to date with the current version, even in the middle of a step.
func (h *History) Keep() {
	if e := h.current.entry; e != nil && !e.sealed() {
		h.store(e, h.current, "")
	}
}

// Exported keeps a version in recent work just as it was exported, whatever happens to the document afterwards.
func (h *History) Exported(v Version, name string) {
	e := v.entry
	if e == nil || e.revision != v.revision || e.sealed() && e.Document != v.Document {
		e = newEntry()
	}
	h.store(e, v, name)
}

func (h *History) store(e *entry, v Version, exportedAs string) {
	before := e.Entry
	e.Document, e.ExportedAs, e.revision = v.Document, exportedAs, v.revision
	if e.Entry != before {
		h.unstored = append(h.unstored, e.Entry)
	}
}

// TakeEntries returns the entries of recent work that have yet to be stored, oldest first.
func (h *History) TakeEntries() (entries []Entry) {
	entries, h.unstored = h.unstored, nil
	return entries
}
