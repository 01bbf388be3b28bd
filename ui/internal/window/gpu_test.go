package window

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"krinkle/render/canvas"
	"krinkle/render/gpu"
	"krinkle/render/plane"
	"krinkle/render/raster"
	"krinkle/render/scene"
	"krinkle/ui/internal/widget"
	"krinkle/ui/internal/xvfb"
)

// TestMain compares the renderers in a process of its own, since a game needs
// the main thread and a display from its start.
func TestMain(m *testing.M) {
	if os.Getenv("KRINKLE_TEST_GPU") == "" {
		os.Exit(m.Run())
	}
	if err := ebiten.RunGame(comparison{}); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
}

func TestGPUPictureAgreesWithCPUPicture(t *testing.T) {
	display, err := xvfb.Start(640, 480)
	if err != nil {
		t.Fatal(err)
	}
	defer display.Stop()
	cmd := display.Command(os.Args[0])
	cmd.Env = append(cmd.Env, "KRINKLE_TEST_GPU=1")
	if out, err := cmd.CombinedOutput(); err != nil || strings.Count(string(out), "agrees") != len(gpuScenes()) {
		t.Fatalf("%v\n%s", err, out)
	}
}

func gpuScenes() []string {
	return []string{
		"3/8", "3/8 span=200 color=arms-cw rotate=10", "3/8 span=1 center=300,20", "3/8 span=0.1 center=1e9,0 outline=0.02",
		"3/8 span=30 center=6e8,-7.9e8 pin=6e8,-7.9e8",
		"3/8 outline=0 color=wedge palette=jewel", "3/7 t=2 offset=true span=120 color=row", "2/5 t=2 color=column span=90",
		"0/1 t=5 color=fan span=40",
		"2/5 variant=m color=part span=110", "2/5 variant=p t=2 span=20 center=500,0",
		"3/8 variant=q span=20 center=0,-900", "21/55 span=150 center=9e3,0",
		"3/8 periodic=true span=40 outline=0.3", "3/8 n=25 span=120", "3/8 span=0.5", "1/12 t=2 span=60", "21/55 span=200",
		// Here wedges meet exactly on the middles of pixels, which rounding may give to neither.
		"0/1 t=2 offset=true", "1/2 span=40", "0/1 t=8 span=30", "0/1 t=2 offset=true outline=0 palette=grey",
	}
}

type comparison struct{}

func (comparison) Layout(int, int) (int, int) { return 64, 64 }
func (comparison) Draw(*ebiten.Image)         {}

func (comparison) Update() error {
	renderer, err := gpu.New()
	if err != nil {
		return err
	}
	err = errors.Join(checkRim(), checkDamage())
	for _, words := range gpuScenes() {
		if problem := compare(renderer, words); problem != nil {
			err = errors.Join(err, fmt.Errorf("%s: %w", words, problem))
		} else {
			fmt.Println(words, "agrees")
		}
	}
	if err != nil {
		return err
	}
	return ebiten.Termination
}

// checkRim shows a coarse picture of one colour, from an image that holds another round it.
func checkRim() error {
	blue := color.RGBA{B: 255, A: 255}
	s := &cachedLayer{Layer: widget.Layer{Opaque: true}, rect: image.Rect(0, 0, 48, 36), image: ebiten.NewImage(48, 36)}
	s.image.Fill(color.White)
	s.source = s.image.SubImage(image.Rect(0, 0, 12, 9)).(*ebiten.Image)
	s.source.Fill(blue)
	screen := ebiten.NewImage(48, 36)
	s.draw(screen)
	for i := range 48 * 36 {
		if got := screen.At(i%48, i/48); got != blue {
			return fmt.Errorf("a coarse blue picture shows %v at %d, %d", got, i%48, i/48)
		}
	}
	return nil
}

// checkDamage changes some layers at random, and compares each frame with the same layers composed afresh.
func checkDamage() error {
	size, random := image.Pt(64, 48), rand.New(rand.NewPCG(1, 2))
	newLayer := func(id int) widget.Layer {
		box := canvas.Rect{X: 50*random.Float64() - 5, Y: 40*random.Float64() - 5, W: 40 * random.Float64(), H: 30}
		fill := canvas.Color{R: uint8(random.IntN(256)), G: uint8(random.IntN(256)), A: uint8(127 + 128*random.IntN(2))}
		paint := func(c canvas.Canvas) { canvas.Fill(c, box.Inset(-1, -1), fill) }
		return widget.Layer{ID: fmt.Sprint(id), Box: box, Key: random.Uint64(), Opaque: fill.A == 255, Paint: paint}
	}
	compose := func(c *compositor, dst *ebiten.Image, layers []widget.Layer) []byte {
		c.update(layers, size, 1, time.Now())
		c.draw(dst)
		pixels := make([]byte, 4*size.X*size.Y)
		dst.ReadPixels(pixels)
		return pixels
	}
	var kept compositor
	offscreen, layers := ebiten.NewImage(size.X, size.Y), []widget.Layer{newLayer(0)}
	for frame := 1; frame < 200; frame++ {
		switch i, j := random.IntN(len(layers)), random.IntN(len(layers)); random.IntN(5) {
		case 0:
			layers = slices.Insert(layers, i, newLayer(frame))
		case 1:
			layers[i], layers[j] = layers[j], layers[i]
		case 2:
			layers[i].Faded = random.Float64()
		case 3:
			id := layers[i].ID
			layers[i] = newLayer(0)
			layers[i].ID = id
		case 4:
			layers = slices.Delete(layers, i, i+min(1, len(layers)/4))
		}
		fresh := compose(new(compositor), ebiten.NewImage(size.X, size.Y), layers)
		if !bytes.Equal(compose(&kept, offscreen, layers), fresh) {
			return fmt.Errorf("frame %d is not as its layers would be drawn afresh", frame)
		}
	}
	return nil
}

func compare(renderer *gpu.Renderer, words string) error {
	const width, height = 729, 752
	s, err := scene.Default().WithWords(words)
	if err != nil {
		return err
	}
	picture, err := new(plane.Cache).Picture(s, 0)
	if err != nil {
		return err
	}
	_, background := s.Colors()
	target, got := ebiten.NewImage(width, height), make([]byte, 4*width*height)
	if !renderer.Draw(target, picture, background) {
		return errors.New("the GPU declined it")
	}
	target.ReadPixels(got)
	want := raster.Paint(width, height, 1, func(c canvas.Canvas) {
		canvas.Fill(c, canvas.Rect{W: width, H: height}, background)
		picture.Draw(c, canvas.Rect{W: width, H: height})
	})
	mean, far, most := 0.0, 0, 0.0
	for i := range got {
		d := math.Abs(float64(got[i]) - float64(want.Pix[i]))
		mean, most = mean+d/float64(len(got)), max(most, d)
		if d > 40 {
			far++
		}
	}
	if mean > 0.8 || far > len(got)/2000 || most > 130 {
		return fmt.Errorf("differs by %.2f on average, by %.0f at most, and by over 40 in %d channels", mean, most, far)
	}
	return nil
}
