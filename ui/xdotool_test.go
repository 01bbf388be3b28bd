package ui_test

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"krinkle/render/canvas"
	"krinkle/ui/internal/app"
	"krinkle/ui/internal/xvfb"
)

// desktop is the real program on a display of its own, worked by xdotool.
type desktop struct {
	viewport
	display          *xvfb.Server
	folder, home, id string
	// renderer is the value of KRINKLE_RENDERER. The race, which "" allows, is slow in software OpenGL.
	renderer string
	stdout   io.Writer
	stderr   bytes.Buffer // may be read once the program has stopped
}

// launch starts the program on a new desktop, and waits for its opening picture.
func launch(t *testing.T, scale float64, args ...string) *desktop {
	t.Helper()
	d := newDesktop(t, scale)
	d.start(built(t, desktopProgram), args...)
	d.awaitPicture("the opening picture", d.model("3/8"), d.window)
	return d
}

func newDesktop(t *testing.T, scale float64) *desktop {
	t.Helper()
	return newDesktopOf(t, int(1280*scale), int(800*scale), scale)
}

// newDesktopOf returns a desktop whose screen is so many pixels wide and high.
func newDesktopOf(t *testing.T, width, height int, scale float64) *desktop {
	t.Helper()
	d := &desktop{home: t.TempDir(), renderer: "cpu"}
	d.viewport = viewport{t: t, window: canvas.Rect{W: 1280, H: 800}, scale: scale}
	// The notice of a screenshot names this folder. With a name as long as t.TempDir's, it would hide the tree.
	folder, err := os.MkdirTemp(buildFolder, "")
	d.check(err)
	d.folder = folder
	display, err := xvfb.Start(width, height)
	d.check(err)
	t.Cleanup(display.Stop)
	d.display = display
	settings := display.Command("xrdb", "-nocpp", "-merge")
	settings.Stdin = strings.NewReader(fmt.Sprintf("Xft.dpi: %g\n", 96*scale))
	d.check(settings.Run())
	d.do("mousemove 1 1")
	return d
}

// command returns a command with a home of its own. Only Mesa's compiled shaders are shared between tests.
func (d *desktop) command(name string, args ...string) *exec.Cmd {
	cmd := d.display.Command(name, args...)
	cmd.Env = append(cmd.Env, "HOME="+d.home, "XDG_CACHE_HOME="+d.home, "XDG_CONFIG_HOME="+d.home,
		"MESA_SHADER_CACHE_DIR="+buildFolder)
	return cmd
}

// start runs the program until the test ends or stop is called.
func (d *desktop) start(program string, args ...string) (stop func()) {
	d.t.Helper()
	cmd := d.command(program, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = d.folder, d.stdout, &d.stderr
	cmd.Env = append(cmd.Env, "KRINKLE_RENDERER="+d.renderer)
	d.check(cmd.Start())
	stop = sync.OnceFunc(func() {
		if err := errors.Join(cmd.Process.Signal(syscall.SIGTERM), cmd.Wait()); err != nil {
			d.t.Errorf("the program did not end well: %v: %s", err, &d.stderr)
		}
	})
	d.t.Cleanup(stop)
	d.focus()
	return stop
}

// runBeside runs another program on the display until the test ends or stop is called.
func (d *desktop) runBeside(name string, args ...string) (stop func()) {
	d.t.Helper()
	cmd := d.command(name, args...)
	d.check(cmd.Start())
	stop = func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		_ = cmd.Wait() // which reports the signal
	}
	d.t.Cleanup(stop)
	return stop
}

func (d *desktop) startWindowManager() {
	d.t.Helper()
	d.runBeside("openbox")
	d.await("the window manager", func() bool { return d.display.Command("xdotool", "get_desktop").Run() == nil })
}

func (d *desktop) focus() {
	d.t.Helper()
	d.await("the window", func() bool {
		out, _ := d.display.Command("xdotool", "search", "--onlyvisible", "--class", "Krinkle").Output()
		d.id = strings.TrimSpace(string(out))
		return d.id != "" && d.display.Command("xdotool", "windowfocus", d.id).Run() == nil
	})
}

// do runs xdotool, and returns what it prints.
func (d *desktop) do(words string) string {
	d.t.Helper()
	out, err := d.display.Command("xdotool", strings.Fields(words)...).CombinedOutput()
	if err != nil {
		d.t.Fatalf("xdotool %s: %v: %s", words, err, out)
	}
	return string(out)
}

func (d *desktop) move(p canvas.Point) {
	d.do(fmt.Sprintf("mousemove %.0f %.0f", p.X*d.scale, p.Y*d.scale))
}

func (d *desktop) awaitTitle(start string) {
	d.t.Helper()
	d.await("the title "+start, func() bool { return strings.HasPrefix(d.do("getwindowname "+d.id), start) })
}

func (d *desktop) screen(box canvas.Rect) *image.RGBA {
	img, err := d.display.Screen(box.Pixels(d.scale))
	d.check(err)
	return img
}

func (d *desktop) awaitPicture(what string, model *app.App, box canvas.Rect) {
	d.t.Helper()
	want := d.paint(model)
	d.await(what, func() bool { return alike(d.screen(box), want) })
}

func (d *desktop) hasCrashMarker() bool {
	_, err := os.Stat(filepath.Join(d.home, "krinkle", "shaders-failed"))
	return err == nil
}
