package figure

import "krinkle/render/canvas"

// symbol is a mark, or a piece of the paper's notation, that explains itself when it is pointed at.
// Its value is an index into glossary.
type symbol int

var glossary []string

func define(meaning string) symbol {
	glossary = append(glossary, meaning)
	return symbol(len(glossary) - 1)
}

var (
	cutFormula = define("The cut $k₁$ is the number of edges from the left parent. It is $m⁻¹ mod k$: " +
		"the number whose product with $m$ leaves 1 when divided by $k$")
	carryWord = define("The carry word has a digit for each edge: 1 where adding $m$ to its direction reaches $k$, " +
		"and else 0. The child's word is its parents' words, joined at the dot")
	mediantSign = define("⊕ adds the tops and adds the bottoms, which gives the mediant of two fractions")
	fanOfRibs   = define("Each rib points the same way as the edge with its number. " +
		"The numbers give the edges' order along the tile")
	treePath = define("L and R are the steps left and right from 1/2 down to the fraction. " +
		"The numbers in brackets are its continued fraction, which counts those steps in runs")
	determinant = define("The determinant multiplies crosswise and subtracts. It is 1 just when the two fractions are " +
		"the parents of one child")
	pathWords = define("A word spells a path: $ℓ$ the lower and $u$ the upper. Z is an edge of direction 0, " +
		"K of direction $k$, H half way between them, and C the core: the run of edges that the parents give")
	indexLemma = define("$s_j$ is the direction of the child's edge $j$. The rules find it from a direction " +
		"of the left parent, $s⁽¹⁾$, or of the right, $s⁽²⁾$")
	convention = define("$n$ is the number of directions in a whole turn. The parents' counts add up to the child's, " +
		"for any whole numbers $α$ and $β$")
	closings = define("$n$ is the number of directions in a whole turn, and $m$ and $k$ are the fraction's top and " +
		"bottom. $t$ is any whole number, and $g$ the number of sectors round the hub")
	factorisation = define("The path steps right for each 0 of the carry word, and up for each 1. " +
		"Its corner nearest to the diagonal parts the left parent's word from the right's")
	fanShading = define("The shading shows how far an edge has turned: from the dashed line, " +
		"where it pointed in its parent, to its rib")
	dashedEdge = define("A dashed edge comes from neither parent. It is added to close the tile, " +
		"and is left behind when this tile is a parent")
	cutRing = define("Red marks the cut: the corner at which the left parent's edges end, " +
		"and the right parent's begin")
	crossingRing = define("The outline crosses itself at this ring, so it is no tile")
)

// Meaning returns marked-up text that explains a target of kind [Symbol]. It is empty for any other target.
func (t Target) Meaning() string {
	if t.Kind != Symbol || t.Index < 0 || t.Index >= len(glossary) {
		return ""
	}
	return glossary[t.Index]
}

// hitSymbol lets a symbol in a box be pointed at for its meaning, in the window.
func (d *drawing) hitSymbol(box canvas.Rect, s symbol) {
	if d.Live {
		d.hit(box, Target{Kind: Symbol, Index: int(s)})
	}
}
