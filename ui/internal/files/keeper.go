package files

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"krinkle/render/scene"
	"krinkle/ui/internal/preferences"
	"krinkle/ui/internal/session"
	"krinkle/ui/internal/work"
)

// Keeper stores the preferences and recent work without being asked, and says so once if it cannot.
type Keeper struct {
	Deps
	// base is the preferences as this window last read or wrote them. tried is their text at the last attempt to write
	// them, whether or not it succeeded.
	base  preferences.Preferences
	tried []byte
	// unusable is why the preferences must not be written, if they must not.
	unusable error
	// waiting holds the entries of recent work that have yet to be written, and writing is set while some are.
	waiting []work.Entry
	writing bool
	// toldOfPreferences and toldOfWork are set once the user has been told that those cannot be stored.
	toldOfPreferences, toldOfWork bool
}

// Load reads the preferences into the session. A file that does not parse is set aside, and the user is told.
func (k *Keeper) Load() {
	text, errRead := k.Platform.Preferences()
	preferred, err := preferences.Parse(text)
	switch {
	case errRead != nil:
		k.unusable = errRead
		k.Complain(fmt.Errorf("the preferences cannot be read, so changes to them will not be kept: %w", errRead))
	case errors.Is(err, preferences.ErrNewer):
		k.unusable = err
		k.Session.Notify(session.Capitalize(err.Error()))
	case err != nil:
		var aside string
		aside, k.unusable = k.Platform.SetPreferencesAside()
		fate := "they have been moved to " + aside
		if k.unusable != nil {
			fate = "changes to them will not be kept"
		}
		k.Complain(fmt.Errorf("the preferences are damaged (%w), and %s", err, fate))
	}
	k.toldOfPreferences = k.unusable != nil
	k.base, k.tried, k.Session.Preferences = preferred, preferred.Text(), preferred
	if last, ok := preferred.LastScene(); ok {
		k.adopt(last)
	}
}

// adopt moves a scene from the preferences to recent work. Earlier releases kept their last scene in the preferences.
func (k *Keeper) adopt(last scene.Scene) {
	text := entryText(work.Entry{Document: scene.Document{Scene: last}})
	sum := sha256.Sum256(text) // so that two windows that start together make one entry
	if k.Platform.KeepWork(fmt.Sprintf("last-%x", sum[:6]), text) == nil {
		k.Session.Preferences.Last = nil
	}
}

// Keep stores whatever has changed. Recent work is written in the background.
func (k *Keeper) Keep() {
	if !bytes.Equal(k.Session.Preferences.Text(), k.tried) {
		if err := k.KeepPreferences(); err != nil && !k.toldOfPreferences {
			k.Complain(fmt.Errorf("your preferences cannot be stored, and will be gone when the window closes: %w", err))
			k.toldOfPreferences = true
		}
	}
	for _, entry := range k.Session.TakeEntries() {
		k.waiting = slices.DeleteFunc(k.waiting, func(older work.Entry) bool { return older.ID == entry.ID })
		k.waiting = append(k.waiting, entry)
	}
	k.writeWork()
}

// KeepPreferences writes what this window has changed of the preferences, and takes in other windows' palettes and
// recent files.
func (k *Keeper) KeepPreferences() error {
	mine := &k.Session.Preferences
	defer func() { k.tried = mine.Text() }()
	if k.unusable != nil {
		return k.unusable
	}
	var merged preferences.Preferences
	err := k.Platform.UpdatePreferences(func(current []byte) (text []byte, err error) {
		text, merged, err = preferences.Merge(k.base, *mine, current)
		return text, err
	})
	if err != nil {
		return err
	}
	if merged.Version != 0 { // The version is 0 on a platform that keeps no preferences.
		mine.Palettes, mine.Recent = merged.Palettes, merged.Recent
	}
	k.base = *mine
	return nil
}

// writeWork writes the waiting entries in the background. If a write is already under way, they are written when it
// ends.
func (k *Keeper) writeWork() {
	if k.writing || k.waiting == nil {
		return
	}
	entries := k.waiting
	k.waiting, k.writing = nil, true
	k.Worker.Start(func() func() {
		var err error
		for _, entry := range entries {
			err = cmp.Or(err, k.Platform.KeepWork(entry.ID, entryText(entry)))
		}
		return func() {
			if err != nil && !k.toldOfWork {
				k.Complain(fmt.Errorf("this cannot be kept in Recent work, so save it before you close the window: %w", err))
				k.toldOfWork = true
			}
			k.writing = false
			k.writeWork()
		}
	})
}
