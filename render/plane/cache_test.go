package plane_test

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krinkle/render/plane"
	"krinkle/render/scene"
)

// Each scene differs from the scene before it in one field. The second round meets entries that were evicted.
func TestACacheGivesThePictureThatAnEmptyCacheDoes(t *testing.T) {
	t.Parallel()
	changes := []string{
		"span=30", "disc=12", "disc=16", "edge=arc", "edge=wave", "edge-height=0.05", "color=distance",
		"palette=red,gold,navy", "deal=order", "deal=gradient", "disc=20", "color=row", "rows=2", "vary=0.5",
		"paint=1:white", "t=4", "edge=drawn edge-height=auto edge-points=0.3,0.1", "edge-points=0.7,0.1",
	}
	var cache plane.Cache
	for range 2 {
		s := scene.Default()
		for _, change := range changes {
			var err error
			if s, err = s.WithWords("3/8 " + change); err != nil {
				t.Fatalf("%s: %v", change, err)
			}
			var images [2]*image.RGBA
			for i, c := range []*plane.Cache{&cache, new(plane.Cache)} {
				p, err := c.Picture(s, 0)
				if err != nil {
					t.Fatalf("%s: %v", change, err)
				}
				images[i] = image.NewRGBA(image.Rect(0, 0, 90, 90))
				p.Shade(images[i], images[i].Rect)
			}
			if !slices.Equal(images[0].Pix, images[1].Pix) {
				t.Errorf("after %s the cache gives another picture", change)
			}
		}
	}
}

func TestAMorphInMotionHasCurvesThatFitAndAtRestItsOwn(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(39, 0))
	pick := func(words string) string { all := strings.Fields(words); return all[random.IntN(len(all))] }
	tried, differed := 0, 0
	for range 250 {
		s, err := scene.Default().WithWords(pick("3/8 13/34 21/55 1/30 19/40 10/61") + " t=" + pick("2 3 7") +
			" edge=" + pick("arc wave jigsaw") + " " + pick("offset=false offset=false offset=true variant=p flex=0.2"))
		s.Morph = 1.98*random.Float64() - 0.99
		cache := plane.Cache{InMotion: true}
		if err != nil || s.Validate() != nil || s.Conflict() != nil {
			continue
		}
		moving, err := cache.Picture(s, 0)
		if err != nil {
			continue // The flex makes the tile cross itself.
		}
		cache.InMotion = false
		resting, _ := cache.Picture(s, 0)
		least, most := s.EdgeRange()
		exact, sampled := math.Abs(s.DrawnHeight()), moving.Edges().Curve.Bulge
		if s.DrawnHeight() < 0 {
			most = -least
		}
		if resting.Edges().Curve.Bulge != exact || sampled > most {
			t.Errorf("%+v: a height of %g is %g in motion and %g at rest, where %g fits", s, exact, sampled,
				resting.Edges().Curve.Bulge, most)
		}
		tried++
		if sampled != exact {
			differed++
		}
	}
	if tried < 150 || differed == 0 || differed > tried/10 {
		t.Errorf("the sample gave another height in %d of %d morphs", differed, tried)
	}
}

// In each of these morphs, one or two of the k shapes leave far less room than the others.
func TestAMorphInMotionFindsItsTightestShape(t *testing.T) {
	for _, words := range []string{"3/67 t=2 edge=arc morph=0.478", "3/67 t=2 edge=arc morph=0.468"} {
		s, err := scene.Default().WithWords(words)
		if err != nil {
			t.Fatal(err)
		}
		moving, err := (&plane.Cache{InMotion: true}).Picture(s, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got, exact := moving.Edges().Curve.Bulge, math.Abs(s.DrawnHeight()); got > 1.11*exact {
			t.Errorf("%s: a height of %g is %g in motion", words, exact, got)
		}
	}
}
