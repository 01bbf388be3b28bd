package ui_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krinkle/assets"
	"krinkle/render/canvas"
)

// beside runs another program on the display until the test ends.
func (d *desk) beside(name string, args ...string) (stop func()) {
	d.t.Helper()
	cmd := d.display.Command(name, args...)
	cmd.Env = append(cmd.Env, "XDG_CACHE_HOME="+d.home)
	if err := cmd.Start(); err != nil {
		d.t.Fatal(err)
	}
	stop = func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	}
	d.t.Cleanup(stop)
	return stop
}

func TestShortcutsWithCapsLockAndInRussian(t *testing.T) {
	// These are the places of the keys, as X numbers them.
	const capsLock, o, rightBracket, z = "66", "32", "35", "52"
	d := launch(t, 1)
	d.awaitPicture("the opening picture", d.model("3/8"), d.window)
	d.do("key " + capsLock + " " + o + " " + capsLock)
	d.awaitTitle("3/8, t = 3, offset")
	if out, err := d.display.Command("setxkbmap", "ru").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	d.do("key " + rightBracket)
	d.awaitTitle("3/8, t = 4, offset")
	d.do("key " + o)
	d.awaitTitle("3/8, t = 4 –")
	d.do("key ctrl+" + z)
	d.awaitTitle("3/8, t = 4, offset")
}

func TestACoveringWindowTakesThePointerAndLeavesNoHole(t *testing.T) {
	d := launch(t, 1)
	opening := d.model("3/8")
	pointer, beside := canvas.Point{X: 1000, Y: 333}, canvas.Rect{X: 560, Y: 100, W: 300, H: 640}
	d.awaitPicture("the opening picture", opening, d.window)
	plain := d.screen(beside)
	d.move(pointer)
	d.await("an arm light up", func() bool { return !alike(d.screen(beside), plain) })

	uncover := d.beside("xlogo", "-geometry", "200x200+900+250")
	d.awaitPicture("the arm go out under another window", opening, beside)
	d.move(canvas.Point{X: 1, Y: 1})
	uncover()
	d.awaitPicture("the uncovered window whole again", opening, d.window)
}

func TestTheWindowFitsASmallScreenAndCloses(t *testing.T) {
	d := newDesk(t, 1)
	d.beside("openbox")
	d.await("the window manager", func() bool { return d.display.Command("xdotool", "get_desktop").Run() == nil })
	d.start(build(t))
	var x, y, width, height int
	geometry := strings.Fields(d.do("getwindowgeometry --shell " + d.id))
	if _, err := fmt.Sscanf(strings.Join(geometry[1:], " "), "X=%d Y=%d WIDTH=%d HEIGHT=%d", &x, &y, &width,
		&height); err != nil {
		t.Fatal(err)
	}
	if x+width > 1280 || y+height > 800 {
		t.Errorf("the window lies at %v", geometry)
	}
	d.do("key alt+F4")
	d.await("the window close", func() bool { return d.display.Command("xdotool", "getwindowname", d.id).Run() != nil })
}

func TestADriverThatRejectsTheShadersIsSurvived(t *testing.T) {
	// No driver has room for so many uniforms, though the shader is good Kage.
	folder := t.TempDir()
	shader, overlay := filepath.Join(folder, "bad.kage"), filepath.Join(folder, "overlay.json")
	bad := strings.Replace(assets.LocateShader, "var Spans float", "var Spans float\nvar Many [30000]vec4", 1)
	bad = strings.Replace(bad, "j := 0", "p += Many[int(p.x)].xy\n\tj := 0", 1)
	for path, text := range map[string]string{shader: bad,
		overlay: fmt.Sprintf(`{"Replace": {"../assets/locate.kage": %q}}`, shader)} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	program, d := build(t, "-overlay", overlay), newDesk(t, 1)
	for launch := range 2 {
		stop := d.start(program)
		d.await("the mark of a failed trial", func() bool {
			_, err := os.Stat(filepath.Join(d.home, "krinkle", "shaders-failed"))
			return err == nil
		})
		d.await("a window that answers", func() bool {
			d.focus()
			title, _ := d.display.Command("xdotool", "getwindowname", d.id).Output()
			if !strings.HasPrefix(string(title), "2/5") {
				_ = d.display.Command("xdotool", "key", "2", "slash", "5", "Return").Run()
			}
			// Keys that are lost during the restart may lead here by way of 2/25, and the way decides the family.
			tiling := d.screen(canvas.Rect{X: 600, Y: 120, W: 500, H: 500})
			return strings.HasPrefix(string(title), "2/5") &&
				(alike(tiling, d.paint(d.model("2/5"))) || alike(tiling, d.paint(d.model("2/5 color=arms-cw"))))
		})
		stop()
		if warnings := strings.Count(d.complaints.String(), "rejected the shaders"); warnings != 1 {
			t.Fatalf("after launch %d: %s", launch+1, &d.complaints)
		}
	}
}

func TestTheRealClipboardAndTheNextLaunch(t *testing.T) {
	program, d := build(t), newDesk(t, 1)
	stop := d.start(program)
	d.awaitPicture("the first picture", d.model("3/8"), canvas.Rect{X: 600, Y: 120, W: 500, H: 500})
	copier := d.display.Command("xclip", "-selection", "clipboard")
	copier.Stdin = strings.NewReader("krinkle 5/13 -t 4")
	if err := copier.Run(); err != nil {
		t.Fatal(err)
	}
	d.do("key d")
	d.do("key ctrl+v")
	d.awaitTitle("5/13, t = 4")
	d.do("key bracketright")
	d.awaitTitle("5/13, t = 5")
	d.do("key c")
	d.await("the command on the clipboard", func() bool {
		held, _ := d.display.Command("xclip", "-selection", "clipboard", "-o").Output()
		return string(held) == "krinkle 5/13 -t 5 --palette night --theme dark"
	})
	stop()
	d.start(program)
	d.awaitTitle("3/8")
	d.await("the dark theme", func() bool {
		corner := d.screen(canvas.Rect{X: 2, Y: 2, W: 1, H: 1}).Pix
		return corner[0] > 10 && corner[0] < 60
	})
}
