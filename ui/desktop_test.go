package ui_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"krinkle/assets"
	"krinkle/render/canvas"
)

func TestShortcutsWithCapsLockAndInRussian(t *testing.T) {
	// These are the places of the keys, as X numbers them.
	const capsLock, o, rightBracket, z = "66", "32", "35", "52"
	t.Parallel()
	d := launch(t, 1, "--no-motion")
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
	t.Parallel()
	d := launch(t, 1)
	opening := d.model("3/8")
	pointer, beside := canvas.Point{X: 1000, Y: 333}, canvas.Rect{X: 560, Y: 100, W: 300, H: 640}
	unlit := d.screen(beside)
	d.move(pointer)
	d.await("an arm light up", func() bool { return !alike(d.screen(beside), unlit) })

	uncover := d.runBeside("xlogo", "-geometry", "200x200+900+250")
	d.awaitPicture("the arm go out under another window", opening, beside)
	d.move(canvas.Point{X: 1, Y: 1})
	uncover()
	d.awaitPicture("the uncovered window whole again", opening, d.window)
}

func TestTheWindowFitsASmallScreenAndCloses(t *testing.T) {
	t.Parallel()
	const screenWidth, screenHeight = 1440, 900
	d := newDesktopOf(t, screenWidth, screenHeight, 2)
	d.check(os.Mkdir(filepath.Join(d.home, "krinkle"), 0o700))
	remembered := []byte(`{"version": 1, "window": [1900, 1100]}`)
	d.check(os.WriteFile(filepath.Join(d.home, "krinkle", "preferences.json"), remembered, 0o600))
	d.startWindowManager()
	d.start(built(t, desktopProgram))
	info, err := d.display.Command("xwininfo", "-id", d.id).Output()
	d.check(err)
	number := func(name string) int {
		_, rest, _ := strings.Cut(string(info), name+":")
		n, err := strconv.Atoi(strings.Fields(rest)[0])
		d.check(err)
		return n
	}
	x, y := number("Absolute upper-left X"), number("Absolute upper-left Y")
	width, height := number("Width"), number("Height")
	if x+width > screenWidth || y+height > screenHeight {
		t.Fatalf("the window lies at %s", info)
	}

	// The controls are drawn smaller to fit, and a click still finds them.
	d.scale = float64(height) / 480
	d.window = canvas.Rect{W: float64(width) / d.scale, H: 480}
	slider, _ := d.model("3/8").Find("t slider")
	end := slider.At(0.99, 0.5).Scale(d.scale)
	d.await("t = 12", func() bool {
		d.do(fmt.Sprintf("mousemove %.0f %.0f click 1", float64(x)+end.X, float64(y)+end.Y))
		return strings.HasPrefix(d.do("getwindowname "+d.id), "3/8, t = 12")
	})

	d.do("key alt+F4")
	d.await("the window close", func() bool { return d.display.Command("xdotool", "getwindowname", d.id).Run() != nil })
}

// withBadShader returns a copy of the program whose shader is good Kage, but has more uniforms than any
// driver allows. Patching the embedded text, at the same length, saves compiling most of the program again.
func withBadShader(t *testing.T) string {
	t.Helper()
	good := assets.LocateShader
	bad := strings.Replace(good, "var Spans float", "var Spans float\nvar Many [30000]vec4", 1)
	bad = strings.Replace(bad, "j := 0", "p += Many[int(p.x)].xy\nj := 0", 1)
	bad = strings.ReplaceAll(bad, "\t", "")
	program, err := os.ReadFile(built(t, desktopProgram))
	if err != nil || len(bad) > len(good) || !bytes.Contains(program, []byte(good)) {
		t.Fatalf("the shader cannot be replaced: %v", err)
	}
	program = bytes.ReplaceAll(program, []byte(good), []byte(bad+strings.Repeat("\n", len(good)-len(bad))))
	path := filepath.Join(t.TempDir(), "krinkle")
	if err := os.WriteFile(path, program, 0o700); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestADriverThatRejectsTheShadersIsSurvived(t *testing.T) {
	// A file cannot be run while another test's fork holds it open for writing, so it is written first.
	program := withBadShader(t)
	t.Parallel()
	d := newDesktop(t, 1)
	d.renderer = ""
	// Keys that are lost during the restart may lead to 2/5 by way of 2/25, and the route decides the family of arms.
	ccw, cw := d.paint(d.model("2/5")), d.paint(d.model("2/5 color=arms-cw"))
	for launch := range 2 {
		stop := d.start(program, "--no-motion")
		d.await("the crash marker", d.hasCrashMarker)
		d.await("a window that answers", func() bool {
			d.focus()
			title, _ := d.display.Command("xdotool", "getwindowname", d.id).Output()
			if !strings.HasPrefix(string(title), "2/5") {
				_ = d.display.Command("xdotool", "key", "2", "slash", "5", "Return").Run()
				return false
			}
			tiling := d.screen(canvas.Rect{X: 600, Y: 120, W: 500, H: 500})
			return alike(tiling, ccw) || alike(tiling, cw)
		})
		stop()
		if warnings := strings.Count(d.stderr.String(), "rejected the shaders"); warnings != 1 {
			t.Fatalf("after launch %d: %s", launch+1, &d.stderr)
		}
	}
}

func TestTheRealClipboardAndTheNextLaunch(t *testing.T) {
	t.Parallel()
	program, d := built(t, desktopProgram), newDesktop(t, 1)
	d.renderer = "" // as a user has it, so that the race of the renderers runs
	stop := d.start(program, "--no-motion")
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
