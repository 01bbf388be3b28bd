package window

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"krinkle/ui/internal/widget"
)

// A held key repeats after repeatDelay, every repeatEvery.
const (
	repeatDelay = 400 * time.Millisecond
	repeatEvery = 60 * time.Millisecond
)

// keyboard turns keys and typed characters into strokes.
type keyboard struct {
	held     ebiten.Key
	repeatAt time.Time
	// typing is the last key pressed that types a character.
	typing ebiten.Key
}

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyArrowLeft:   widget.Left,
	ebiten.KeyArrowRight:  widget.Right,
	ebiten.KeyArrowUp:     widget.Up,
	ebiten.KeyArrowDown:   widget.Down,
	ebiten.KeyEnter:       widget.Enter,
	ebiten.KeyNumpadEnter: widget.Enter,
	ebiten.KeyEscape:      widget.Escape,
	ebiten.KeyTab:         widget.Tab,
	ebiten.KeyBackspace:   widget.Backspace,
	ebiten.KeyDelete:      widget.Delete,
	ebiten.KeyHome:        widget.Home,
	ebiten.KeyEnd:         widget.End,
	ebiten.KeyF1:          widget.F1,
	ebiten.KeyF11:         widget.F11,
}

// punctuation is what some keys type on a US keyboard, without Shift and with it.
var punctuation = map[ebiten.Key]string{
	ebiten.KeyBracketLeft:  "[{",
	ebiten.KeyBracketRight: "]}",
	ebiten.KeyComma:        ",<",
	ebiten.KeyPeriod:       ".>",
	ebiten.KeySlash:        "/?",
	ebiten.KeyMinus:        "-_",
	ebiten.KeyEqual:        "=+",
}

// onUSKeyboard returns the character that a key types on a US keyboard, or 0.
func onUSKeyboard(key ebiten.Key, shift bool) rune {
	pair := punctuation[key]
	switch {
	case key >= ebiten.KeyA && key <= ebiten.KeyZ:
		letter := 'a' + rune(key-ebiten.KeyA)
		pair = string([]rune{letter, unicode.ToUpper(letter)})
	case key >= ebiten.KeyDigit0 && key <= ebiten.KeyDigit9:
		digit := key - ebiten.KeyDigit0
		pair = "0123456789"[digit:digit+1] + ")!@#$%^&*("[digit:digit+1]
	case pair == "":
		return 0
	}
	if shift {
		return rune(pair[1])
	}
	return rune(pair[0])
}

// shortcutOf returns the shortcut that a typed character stands for. Shortcuts follow a Latin
// layout, go by the key's place in any other layout, and ignore Caps Lock.
func shortcutOf(typed rune, key ebiten.Key, shift, capsLock bool) rune {
	switch {
	case typed > unicode.MaxASCII && !unicode.In(typed, unicode.Latin, unicode.Common):
		return onUSKeyboard(key, shift)
	case capsLock && shift:
		return unicode.ToUpper(typed)
	case !shift:
		return unicode.ToLower(typed)
	}
	return typed
}

// anyDown reports whether any of the keys was down at some time since the last frame.
func anyDown(keys ...ebiten.Key) bool {
	return slices.ContainsFunc(keys, ebiten.IsKeyPressed) || slices.ContainsFunc(keys, inpututil.IsKeyJustReleased)
}

func shiftDown() bool { return anyDown(ebiten.KeyShiftLeft, ebiten.KeyShiftRight) }

// withRepeats returns the keys that went down in this frame, or else the held key if it is time for it to repeat.
// A Mac's browser never reports the release of a key under Meta, so Meta ends all repeating.
func (k *keyboard) withRepeats(pressed []ebiten.Key, down func(ebiten.Key) bool, now time.Time) []ebiten.Key {
	if len(pressed) > 0 {
		k.held, k.repeatAt = pressed[0], now.Add(repeatDelay)
	}
	isMeta := func(key ebiten.Key) bool { return key == ebiten.KeyMetaLeft || key == ebiten.KeyMetaRight }
	if down(ebiten.KeyMeta) || slices.ContainsFunc(pressed, isMeta) {
		k.held = ebiten.KeyMeta
	}
	named := namedKeys[k.held]
	repeats := named != 0 && !slices.Contains([]widget.Key{widget.Enter, widget.Escape, widget.F1, widget.F11}, named)
	if len(pressed) > 0 || !repeats || !down(k.held) || now.Before(k.repeatAt) {
		return pressed
	}
	k.repeatAt = now.Add(repeatEvery)
	return []ebiten.Key{k.held}
}

// events returns the frame's strokes. Within a frame the order is lost: keys that
// erase or select are put before the characters, and the other keys after.
func (k *keyboard) events(now time.Time) (events []widget.Event) {
	var after []widget.Event
	var typing []ebiten.Key
	shift := shiftDown()
	ctrl := anyDown(ebiten.KeyControlLeft, ebiten.KeyControlRight, ebiten.KeyMetaLeft, ebiten.KeyMetaRight)
	for _, key := range k.withRepeats(inpututil.AppendJustPressedKeys(nil), ebiten.IsKeyPressed, now) {
		switch named := namedKeys[key]; {
		case erases(named):
			events = append(events, widget.Event{Stroke: widget.Stroke{Key: named}})
		case named != 0:
			stroke := widget.Stroke{Key: named, Shift: named == widget.Tab && shift}
			after = append(after, widget.Event{Stroke: stroke, Extend: shift})
		case onUSKeyboard(key, false) == 0 && len(keyName(key)) != 1: // it types nothing
		case ctrl && host.ctrlKeysType: // its character makes the stroke, below
		case ctrl:
			events = append(events, widget.Event{Stroke: widget.Stroke{Key: ctrlKey(key), Ctrl: true, Shift: shift}})
		default:
			typing = append(typing, key)
		}
	}
	for _, char := range ebiten.AppendInputChars(nil) {
		if host.ctrlKeysType && ctrl && !anyDown(ebiten.KeyAltLeft, ebiten.KeyAltRight) { // Ctrl and Alt is AltGr
			stroke := widget.Stroke{Key: widget.Key(unicode.ToLower(char)), Ctrl: true, Shift: shift}
			events = append(events, widget.Event{Stroke: stroke})
			continue
		}
		k.typing, typing = keyOf(char, typing, k.typing)
		shortcut := shortcutOf(char, k.typing, shift, ebiten.IsCapsLockOn())
		events = append(events, widget.Event{Stroke: widget.Stroke{Key: widget.Key(char)}, Shortcut: widget.Key(shortcut)})
	}
	if len(typing) > 0 {
		k.typing = typing[0] // its character may come in the next frame
	}
	return append(events, after...)
}

func erases(key widget.Key) bool { return key == widget.Backspace || key == widget.Delete }

// keyOf returns which of the pressed keys typed a character, and the remaining keys.
// If no key was pressed, the last key is repeating.
func keyOf(char rune, keys []ebiten.Key, last ebiten.Key) (ebiten.Key, []ebiten.Key) {
	if len(keys) == 0 {
		return last, nil
	}
	types := func(key ebiten.Key) bool { return strings.EqualFold(keyName(key), string(char)) }
	i := max(0, slices.IndexFunc(keys, types))
	key := keys[i]
	return key, slices.Delete(keys, i, i+1)
}

// ctrlKey returns the letter of a key that is pressed with Ctrl.
func ctrlKey(key ebiten.Key) widget.Key {
	if name := keyName(key); len(name) == 1 {
		return widget.Key(unicode.ToLower(rune(name[0])))
	}
	return widget.Key(onUSKeyboard(key, false))
}
