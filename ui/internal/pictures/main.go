// Pictures makes the README's screenshot from the real window, and the desktop
// icon. `make pictures` runs it from the top of the checkout.
package main

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"log"
	"os"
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

func screenshot() error {
	display, err := xvfb.Start(window.Width, window.Height)
	if err != nil {
		return err
	}
	defer display.Stop()
	program := display.Command("bin/krinkle")
	if err := program.Start(); err != nil {
		return err
	}
	time.Sleep(3 * time.Second)
	img, err := display.Screen(image.Rect(0, 0, window.Width, window.Height))
	err = errors.Join(err, program.Process.Signal(os.Interrupt), program.Wait())
	if err != nil {
		return err
	}
	return save("docs/window.png", img)
}

func main() {
	if err := errors.Join(screenshot(), save("assets/krinkle.png", window.Icon(256))); err != nil {
		log.Fatal(err)
	}
}
