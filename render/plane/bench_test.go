package plane_test

import (
	"image"
	"testing"
)

// BenchmarkShade is for profiling the CPU renderer; `make bench` has the targets.
func BenchmarkShade(b *testing.B) {
	for _, words := range []string{
		"3/8", "3/8 morph=0.5", "37/100 morph=0.5", "3/8 edge=jigsaw",
		"3/8 span=34", "3/8 span=190", "3/8 span=3300", "377/987", "377/987 span=370", "377/987 span=3700",
		"377/987 span=37000", "1/200 span=1700", "1/200 span=17000",
	} {
		b.Run(words, func(b *testing.B) {
			p, img := picture(b, words), image.NewRGBA(image.Rect(0, 0, 729, 752))
			for b.Loop() {
				p.Shade(img, img.Rect)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*729*752), "ns/pixel")
		})
	}
}
