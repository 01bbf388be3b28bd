package app

import (
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"krinkle/render/export"
	"krinkle/render/scene"
	"krinkle/ui/flags"
	"krinkle/ui/internal/preferences"
)

// paste opens a scene, a link, a command line or a fraction that no input has taken.
func (a *App) paste(text string) {
	text = strings.TrimSpace(text)
	words := shellWords(strings.TrimPrefix(text, "$ "))
	switch {
	case scene.IsLink(text):
		a.openPasted(scene.FromLink(text))
	case strings.HasPrefix(text, "{") || strings.HasPrefix(text, "<"):
		a.openPastedFile(text)
	case len(words) > 0 && programName.MatchString(words[0]):
		a.openPasted(sceneOfCommand(words[1:], a.session.Preferences))
	default:
		a.convergents.enter(text)
	}
}

// pastePicture opens a pasted picture. If the picture holds no scene and text came with it, the text is used instead.
func (a *App) pastePicture() {
	e := &a.ui.Event
	if e.PastedPNG == "" {
		return
	}
	if _, err := scene.Read(strings.NewReader(e.PastedPNG)); err == nil || e.Pasted == "" {
		a.openPastedFile(e.PastedPNG)
		e.Pasted = ""
	}
}

func (a *App) openPastedFile(content string) {
	a.Open("", func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(content)), nil })
}

func (a *App) openPasted(next scene.Scene, err error) {
	if err != nil {
		a.Complain(fmt.Errorf("cannot open what was pasted: %w", err))
		return
	}
	a.session.Show(next)
	a.tour.Decline()
}

// OpenLink shows the scene of a link, or says what is wrong with it and shows the default.
func (a *App) OpenLink(link string) {
	next, err := scene.FromLink(link)
	a.session.Show(next)
	a.published = published{scene: next, title: a.Title()}
	a.platform.Show(next, a.Title(), false)
	a.settled = false
	if err != nil {
		a.Complain(err)
	}
}

var (
	programName = regexp.MustCompile(`(^|[/\\])krinkle(\.exe)?$`)
	// A word of a shell is plain characters and quoted runs. A # begins a comment.
	shellWord   = regexp.MustCompile(`(?:[^\s"']|"[^"]*"|'[^']*')+`)
	shellQuoted = regexp.MustCompile(`"([^"]*)"|'([^']*)'`)
)

// shellWords splits a command line. Nothing in it is expanded or run.
func shellWords(line string) (words []string) {
	for _, word := range shellWord.FindAllString(line, 200) {
		if strings.HasPrefix(word, "#") {
			break
		}
		if word != `\` {
			words = append(words, shellQuoted.ReplaceAllString(word, "$1$2"))
		}
	}
	return words
}

// sceneOfCommand returns the valid scene of the arguments of krinkle, or of krinkle export. It has the
// preferred theme and palette, unless the arguments say otherwise. No file that they name is read.
func sceneOfCommand(args []string, preferred preferences.Preferences) (scene.Scene, error) {
	s := preferred.Apply(scene.Window())
	if len(args) > 0 && args[0] == "export" {
		s, args = preferred.Apply(scene.Default()), args[1:]
	}
	set := pflag.NewFlagSet("krinkle", pflag.ContinueOnError)
	set.SetOutput(io.Discard)
	flags.Add(set, slices.Concat(flags.Scene(), flags.Window(), flags.Export())...)
	err := cmp.Or(flags.CheckDashes(set, args), set.Parse(args))
	values, _ := flags.Given(set)
	if name, ok := values["preset"]; ok && err == nil {
		s, err = s.WithPreset(name)
	}
	if err == nil && set.NArg() > 0 {
		s, err = s.SelectText(strings.Join(set.Args(), " "))
	}
	if err != nil {
		return s, err
	}
	r, err := export.Command{Start: export.Request{Scene: s}, Flags: values}.Request()
	s = r.Scene
	if err == nil && r.OutlineMM != 0 && r.EdgeMM != 0 {
		s, err = s.WithOutline(r.OutlineMM, r.EdgeMM)
	}
	if err != nil {
		return s, err
	}
	return s, s.Validate()
}
