package files

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/internal/work"
)

// sceneFormat is the format that Save writes.
const sceneFormat = "krinkle"

// Opener opens the documents that files hold.
type Opener struct {
	Deps
	// Opened is called after each file that opens.
	Opened func()
}

// ShowDialog asks for a file to open: by the system's dialog, or else by a dialog that lists the folder.
func (o *Opener) ShowDialog() {
	list := func() {
		o.showFileList(fileList{title: "Open", action: "Open", chosen: o.openPath}, o.folder())
	}
	if !o.Platform.HasDialog() {
		list()
		return
	}
	o.choose(false, filepath.Join(o.folder(), "scene."+sceneFormat), o.openPath, list)
}

func (o *Opener) openPath(path string) {
	o.Open(path, func() (io.ReadCloser, error) { return o.Platform.Open(path) })
}

// Open shows the document of a file, or says why it cannot. What was pasted has no name.
func (o *Opener) Open(name string, open func() (io.ReadCloser, error)) {
	called := cmp.Or(name, "what was pasted")
	o.Worker.Start(func() func() {
		d, format, err := read(open)
		if err != nil {
			return func() { o.Complain(fmt.Errorf("cannot open %s: %w", called, err)) }
		}
		v, errSettings := FromFile(d, name, format, d.Scene)
		return func() {
			o.Session.Restore(v)
			o.UI.CloseDialog()
			o.Session.Notify("Opened " + called)
			if format != sceneFormat && d.Export != "" {
				o.Session.Notify("Opened " + called + ". Press Export to see how it was framed and exported")
			}
			o.Complain(errSettings)
			o.Session.Preferences.NoteFile(name, true)
			o.Opened()
		}
	})
}

func read(open func() (io.ReadCloser, error)) (d scene.Document, format string, err error) {
	file, err := open()
	if err != nil {
		return d, "", err
	}
	defer func() { _ = file.Close() }() // it was only read
	return scene.ReadDocument(file)
}

// FromFile returns the first version of a document that was read from a file. The parameter shown is the scene to use,
// which differs from onDisk's if flags have changed it. Invalid export settings are left out, and the error reports the
// first of them.
func FromFile(onDisk scene.Document, name, format string, shown scene.Scene) (work.Version, error) {
	settings, err := checked(onDisk.Export)
	savable := format == sceneFormat && filepath.IsAbs(name) && hasSceneExtension(name)
	file := work.File{Name: name, Savable: savable, OnDisk: onDisk}
	return work.Own(scene.Document{Scene: shown, Export: settings}, file), err
}

func hasSceneExtension(name string) bool {
	return strings.EqualFold(filepath.Ext(name), "."+sceneFormat)
}

// checked returns the settings that can be read, and an error if there are others.
func checked(settings scene.Settings) (_ scene.Settings, err error) {
	flags := settings.Flags()
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		if problem := export.CheckSetting(name, flags[name]); problem != nil {
			delete(flags, name)
			err = cmp.Or(err, fmt.Errorf("the scene is open, but one of its export settings was ignored: %w", problem))
		}
	}
	return scene.SettingsOf(flags), err
}
