package engine_test

import (
	"fmt"

	"krinkle/engine"
)

func ExampleFraction_Parents() {
	f := engine.Fraction{M: 3, K: 8}
	left, right, _ := f.Parents()
	fmt.Println(left, right, f.Cut())
	fmt.Println(f.CarryWord(), left.CarryWord(), right.CarryWord())
	// Output:
	// 1/3 2/5 3
	// 00100101 001 00101
}

func ExampleFraction_Generation() {
	for _, s := range (engine.Fraction{M: 2, K: 5}).Generation(engine.Plain(3)) {
		fmt.Println(s.Left, "⊕", s.Right, "=", s.Child())
	}
	// Output:
	// 0/1 ⊕ 1/1 = 1/2
	// 0/1 ⊕ 1/2 = 1/3
	// 1/3 ⊕ 1/2 = 2/5
}

func ExampleSplice_Twist() {
	s, _ := engine.NewSplice(engine.Fraction{M: 1, K: 3}, engine.Fraction{M: 2, K: 5}, engine.Plain(3))
	fmt.Println(s.Twist(1), s.Twist(2), s.Twist(3), s.Twist(4))
	// Output: 1/72 1/36 1/24 1/30
}

func ExampleUntwist() {
	for _, cut := range []int{3, 4} {
		left, right, _ := engine.Untwist(engine.Fraction{M: 3, K: 8}, cut)
		fmt.Println(left.Indices, left.Lands() && right.Lands())
	}
	// Output:
	// [0 1 2] true
	// [0 1.375 2.75 0.125] false
}

func ExampleVariant_Parts() {
	tile := engine.Original.Parts(engine.Fraction{M: 3, K: 8}, 24)[0]
	fmt.Printf("%d vertices, area %.4f, simple %v\n", len(tile.Outline()), tile.Area(), tile.Simple())
	// Output: 18 vertices, area 11.3936, simple true
}

func ExampleConstantArea() {
	part := engine.ConstantArea().Part(engine.Fraction{M: 3, K: 8}, 32)
	fmt.Printf("closed %v, simple %v, area %.4f\n", part.Closed(), part.Simple(), part.Area())
	// Output: closed true, simple false, area 1.0000
}

func ExampleTiling_Arms() {
	f := engine.Fraction{M: 3, K: 7}
	t, _ := engine.NewTiling(engine.Layout{Fraction: f, N: engine.Offset(2).N(f), Offset: true})
	fmt.Println(t.Arms())
	// Output: 16 6
}

func ExampleTiling_TileAt() {
	t, _ := engine.NewTiling(engine.Layout{Fraction: engine.Fraction{M: 3, K: 8}, N: 24})
	tile, _ := t.TileAt(engine.Point{X: 0.5, Y: 0.5})
	fmt.Printf("%+v\n", tile)
	// Output: {Wedge:0 Part:0 Row:0 Column:0 ArmCCW:0 ArmCW:0}
}

func ExampleTiling_Region() {
	t, _ := engine.NewTiling(engine.Layout{Fraction: engine.Fraction{M: 3, K: 8}, N: 24})
	for tile := range t.Tiles(t.Region([]engine.Point{{X: 0.1, Y: 0}, {X: -0.1, Y: 0.1}, {X: -0.1, Y: -0.1}})) {
		fmt.Println("wedge", tile.Wedge, "has", len(t.AppendOutline(nil, tile)), "vertices")
	}
	// Output:
	// wedge 0 has 18 vertices
	// wedge 8 has 18 vertices
	// wedge 16 has 18 vertices
}
