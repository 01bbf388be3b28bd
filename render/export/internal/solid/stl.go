package solid

import (
	"bufio"
	"encoding/binary"
	"io"
	"math"
)

// WriteSTL writes binary STL, which has neither names nor colours.
func WriteSTL(w io.Writer, m Model) error {
	out := bufio.NewWriterSize(w, 1<<16)
	var header [80]byte
	copy(header[:], "Krinkle, in mm: "+m.Title)
	facet := binary.LittleEndian.AppendUint32(header[:], uint32(m.Triangles))
	for s, err := range m.Solids {
		if err != nil {
			return err
		}
		for _, t := range s.Triangles {
			a, b, c := s.Points[t[0]], s.Points[t[1]], s.Points[t[2]]
			for _, v := range [4][3]float64{normal(a, b, c), a, b, c} {
				for _, x := range v {
					facet = binary.LittleEndian.AppendUint32(facet, math.Float32bits(float32(x)))
				}
			}
			if _, err := out.Write(append(facet, 0, 0)); err != nil {
				return err
			}
			facet = facet[:0]
		}
	}
	return out.Flush()
}

func normal(a, b, c [3]float64) (n [3]float64) {
	for i := range n {
		j, k := (i+1)%3, (i+2)%3
		n[i] = (b[j]-a[j])*(c[k]-a[k]) - (b[k]-a[k])*(c[j]-a[j])
	}
	length := math.Sqrt(n[0]*n[0] + n[1]*n[1] + n[2]*n[2])
	return [3]float64{n[0] / length, n[1] / length, n[2] / length}
}
