package session

import (
	"math"

	"krinkle/engine"
	"krinkle/render/scene"
	"krinkle/ui/internal/work"
)

// This file has the methods for the three kinds of change that package work describes: a look, an edit and a restore.
// Each starts the motion that suits it.

// Look changes a camera, the pane or the like. It ignores a change to any other field.
func (s *Session) Look(change func(*scene.Scene)) {
	next := s.Scene()
	change(&next)
	s.edit(work.WithLook(s.Scene(), next), edit, "")
}

// Propose makes an edited scene the current one, and reports whether it is valid. If it is not, the old scene stays,
// and the error shows next to the control whose id is beside. A change of only a camera or the pane is not a step of
// undo.
func (s *Session) Propose(next scene.Scene, beside string) bool { return s.edit(next, edit, beside) }

// Change proposes the current scene with some fields changed, as [Session.Propose] does.
func (s *Session) Change(beside string, change func(*scene.Scene)) bool {
	next := s.Scene()
	change(&next)
	return s.Propose(next, beside)
}

// SetOption proposes the scene with an option set to text that the user typed.
func (s *Session) SetOption(beside, option, text string) bool {
	next, err := s.Scene().Apply(map[string]string{option: text})
	if err != nil {
		s.Complain(beside, err)
		return false
	}
	return s.Propose(next, beside)
}

// SetExport edits the document's export settings.
func (s *Session) SetExport(settings scene.Settings) {
	s.history.Edit(scene.Document{Scene: s.Document().Scene, Export: settings}, true)
}

// edit makes a scene the current one if it is valid, after adapting what no longer fits.
func (s *Session) edit(next scene.Scene, why cause, beside string) bool {
	now := s.Document()
	if s.player.playing {
		next.Progress = now.Scene.Progress
	}
	if PanelOf(next) != PanelOf(now.Scene) && PanelOf(next) != scene.Pair {
		next.Pair = engine.Fraction{}
	}
	looks := work.WithLook(now.Scene, next) == next
	adapted := adaptation{
		scene: next, askedHeight: s.askedHeight, droppedFlex: s.droppedFlex, droppedOrder: s.droppedOrder,
	}
	if !looks {
		adapted = s.adapt(next, why)
		adapted.scene = s.keepScale(now.Scene, adapted.scene)
	}
	if err := adapted.scene.Validate(); err != nil {
		s.Complain(beside, err)
		return false
	}
	s.askedHeight, s.droppedFlex, s.droppedOrder = adapted.askedHeight, adapted.droppedFlex, adapted.droppedOrder
	s.DismissAlert()
	if adapted.note != "" {
		s.Notify(adapted.note)
	}
	reframes := s.Cropping && withCameraOf(now.Scene, next) != now.Scene
	s.withMotion(why, func() {
		if looks && !reframes {
			s.history.Look(next)
			return
		}
		made := reframes || madeSomething(now.Scene, next)
		s.history.Edit(scene.Document{Scene: adapted.scene, Export: now.Export}, made)
	})
	return true
}

// madeSomething reports whether an edit changes the style or the shape. The theme, the labels and the choice between
// the two families of arms are ways to study a tiling, and do not count.
func madeSomething(before, after scene.Scene) bool {
	design := func(s scene.Scene) scene.Scene {
		key := keyOf(s, shapeFields, coloringFields, styleFields)
		key.Background, key.Middle, key.Lower, key.Upper = s.Background, s.Middle, s.Lower, s.Upper
		key.Palette = paletteFor("light", s.Palette)
		key.Wedges, key.Labels, key.Spiral = false, "", false
		if key.Color == scene.ArmsCW {
			key.Color = scene.ArmsCCW
		}
		return key
	}
	return design(before) != design(after)
}

// Restore cross-fades to a valid document that has come from elsewhere, exactly as it is, with nothing playing.
func (s *Session) Restore(v work.Version) {
	s.restore(func() bool {
		s.history.Restore(v)
		return true
	})
}

// Show restores a scene that is not the user's own, and has no export settings.
func (s *Session) Show(example scene.Scene) { s.Restore(work.Of(example)) }

func (s *Session) CanUndo() bool { return s.history.CanUndo() }

func (s *Session) CanRedo() bool { return s.history.CanRedo() }

func (s *Session) Undo() { s.restore(s.history.Undo) }

func (s *Session) Redo() { s.restore(s.history.Redo) }

// restore lets a function put another version in place. The function reports whether it did.
func (s *Session) restore(replace func() bool) {
	s.withMotion(replacement, func() {
		if replace() {
			s.player.playing = false
			s.askedHeight, s.droppedFlex, s.droppedOrder = s.Scene().EdgeHeight, 0, false
			s.DismissAlert()
		}
	})
}

// Edited reports whether the user has made any edit since the window opened.
func (s *Session) Edited() bool { return s.history.Edited() }

// Saved, Exported and TakeEntries are those of [work.History].
func (s *Session) Saved(v work.Version, name string, savable bool) { s.history.Saved(v, name, savable) }
func (s *Session) Exported(v work.Version, name string)            { s.history.Exported(v, name) }
func (s *Session) TakeEntries() []work.Entry                       { return s.history.TakeEntries() }

// Activity is what the user is in the middle of, at the end of a pass.
type Activity int

const (
	// Idle ends the step of undo that is under way.
	Idle Activity = iota
	// Typing keeps the step open, so that one entry in a form is one step. Recent work is kept up to date.
	Typing
	// Gesturing keeps the step open, and leaves recent work until the gesture ends.
	Gesturing
)

// EndPass follows a pass over the controls.
func (s *Session) EndPass(activity Activity) {
	s.started = true
	s.hover.endPass()
	switch {
	case activity == Gesturing || s.Scrolling() && s.Cropping:
	case activity == Typing:
		s.history.Keep()
	default:
		s.history.EndStep()
		s.droppedFlex = 0
	}
}

// scrollRest is how many seconds a scroll lasts after the last turn of the wheel.
const scrollRest = 0.5

// Scroll notes a turn of the wheel that changes the scene, and returns its notches, clamped since systems differ.
func (s *Session) Scroll(notches float64) float64 {
	if notches == 0 || math.IsNaN(notches) {
		return 0
	}
	s.scrollLeft = scrollRest
	return max(-3, min(3, notches))
}

// Scrolling reports whether the wheel has only just been turned.
func (s *Session) Scrolling() bool { return s.scrollLeft > 0 }
