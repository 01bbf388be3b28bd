package platform

import (
	"encoding/json"
	"errors"
	"time"
)

// The keys in the browser's storage. Each entry of recent work has a key of its own, which ends in its ID.
const (
	preferencesKey = "krinkle-preferences"
	workKey        = "krinkle-work-"
)

func (b *Browser) getItem(key string) []byte { return []byte(b.page.Call("getItem", key).String()) }

// setItem stores a text, or removes the key if the text is empty.
func (b *Browser) setItem(key string, text []byte) error {
	if !b.page.Call("setItem", key, string(text)).Bool() {
		return errors.New("the browser's storage is full, or is turned off for this site")
	}
	return nil
}

func (b *Browser) Preferences() ([]byte, error) { return b.getItem(preferencesKey), nil }

func (b *Browser) UpdatePreferences(update func([]byte) ([]byte, error)) error {
	text, err := update(b.getItem(preferencesKey))
	if err != nil {
		return err
	}
	return b.setItem(preferencesKey, text)
}

func (b *Browser) SetPreferencesAside() (string, error) {
	const aside = preferencesKey + "-damaged"
	if err := b.setItem(aside, b.getItem(preferencesKey)); err != nil {
		return "", err
	}
	return aside + " in the browser's storage", b.setItem(preferencesKey, nil)
}

func (b *Browser) listWork() (all []Work) {
	keys := b.page.Call("keys", workKey)
	for i := range keys.Length() {
		var entry Work
		if json.Unmarshal(b.getItem(keys.Index(i).String()), &entry) == nil {
			all = append(all, entry)
		}
	}
	return all
}

func (b *Browser) RecentWork() ([]Work, error) {
	kept, _ := latestFirst(b.listWork())
	return kept, nil
}

func (b *Browser) KeepWork(id string, text []byte) error {
	item, err := json.Marshal(Work{ID: id, Time: time.Now(), Text: string(text)})
	if err == nil {
		err = b.setItem(workKey+id, item)
	}
	_, forgotten := latestFirst(b.listWork())
	for _, entry := range forgotten {
		if entry.ID != id {
			_ = b.setItem(workKey+entry.ID, nil)
		}
	}
	return err
}
