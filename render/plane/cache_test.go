package plane_test

import (
	"image"
	"slices"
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
