// Pictures makes the docs' screenshots from the real window, and the desktop
// icon. `make pictures` runs it from the top of the checkout.
package main

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/png"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"krinkle/ui/internal/window"
	"krinkle/ui/internal/xvfb"
)

func save(path string, img image.Image) error {
	var data bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&data, img); err != nil {
		return err
	}
	return os.WriteFile(path, data.Bytes(), 0o666)
}

// screenshot starts the program with some arguments, and saves its window after some commands of xdotool.
func screenshot(path, arguments string, commands ...string) error {
	display, err := xvfb.Start(window.Width, window.Height)
	if err != nil {
		return err
	}
	defer display.Stop()
	binary, err := filepath.Abs("bin/krinkle")
	folder := filepath.Join(display.Folder, "Pictures") // which the export dialog names
	if err := errors.Join(err, os.Mkdir(folder, 0o700)); err != nil {
		return err
	}
	program := display.Command(binary, strings.Fields(arguments)...)
	program.Dir = folder
	if err := program.Start(); err != nil {
		return err
	}
	time.Sleep(3 * time.Second)
	for _, command := range commands {
		err = errors.Join(err, display.Command("xdotool", strings.Fields(command+" sleep 1.5")...).Run())
	}
	img, errScreen := display.Screen(image.Rect(0, 0, window.Width, window.Height))
	err = errors.Join(err, errScreen, program.Process.Signal(syscall.SIGTERM), program.Wait())
	if err != nil {
		return err
	}
	return save(path, img)
}

// puzzle saves the picture of a puzzle beside the picture of its cuts.
func puzzle(path string) error {
	const width, height, gap = 591, 394, 18 // at 50 dpi
	const flags = "export --preset puzzle --trim --pieces 100 --dpi 50 --format png -o -"
	both := image.NewRGBA(image.Rect(0, 0, 2*width+gap, height))
	for i, more := range []string{"", " --cut --outline 0.05"} {
		data, err := exec.Command("bin/krinkle", strings.Fields(flags+more)...).Output()
		if err != nil {
			return err
		}
		img, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			return err
		}
		draw.Draw(both, img.Bounds().Add(image.Pt(i*(width+gap), 0)), img, image.Point{}, draw.Src)
	}
	return save(path, both)
}

func main() {
	err := errors.Join(
		screenshot("docs/window.png", "", "mousemove 600 20"),
		screenshot("docs/drawing.png", "--preset shoal --view tiling --span 7 --center 3,2 --vary 0",
			"mousemove 500 60 key y", "mousemove 1110 116 click 1", "mousemove 1150 750"),
		screenshot("docs/export.png", "--preset petals --size A2", "mousemove 900 60 key e"),
		screenshot("docs/present.png", "3/8 --present --labels arm", "mousemove 1279 799 sleep 3"),
		puzzle("docs/puzzle.png"),
		save("assets/krinkle.png", window.Icon(256)),
	)
	if err != nil {
		log.Fatal(err)
	}
}
