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
	carryWord = define("The carry word has a digit for each edge: 1 if the edge's direction plus $m$ is $k$ or more, " +
		"and 0 otherwise. The child's word is its parents' words, joined at the dot")
	mediantSign = define("⊕ adds two fractions' top numbers, and adds their bottom numbers. The result is their mediant")
	fanOfRibs   = define("Each rib, or line, of this fan points the same way as the edge with the same number. " +
		"The numbers give the edges' order along the tile")
	treePath = define("L and R are the steps left and right from 1/2 down to the fraction. " +
		"The numbers in brackets are its continued fraction, which counts how many steps in a row go the same way")
	determinant = define("To get the determinant, multiply crosswise (each top by the other bottom) and subtract. " +
		"It is 1 exactly when the two fractions are " +
		"the parents of one child")
	pathWords = define("The words $ℓ$ and $u$ spell the tile's lower and upper paths. Z is an edge of direction 0, " +
		"K has direction $k$, and H points half way between them. C is the core: the edges that come from the parents")
	indexLemma = define("$s_j$ is the direction of the child's edge $j$. The rules find it from a direction " +
		"of the left parent, $s⁽¹⁾$, or of the right, $s⁽²⁾$")
	convention = define("$n$ is the number of directions in a whole turn. The parents' values add up to the child's, " +
		"for any whole numbers $α$ and $β$")
	closings = define("$n$ is the number of directions in a whole turn, and $m$ and $k$ are the fraction's top and " +
		"bottom. $t$ is any whole number, and $g$ the number of sectors round the central polygon, or hub")
	factorisation = define("The path steps right for each 0 of the carry word, and up for each 1. " +
		"Its corner nearest to the diagonal separates the left parent's word from the right parent's")
	fanShading = define("The shading shows how far an edge has turned: from the dashed line, " +
		"where it pointed in the parent, to the solid line, where it points now")
	dashedEdge = define("A dashed edge comes from neither parent. It is added to close the tile, " +
		"and is not passed on to this tile's children")
	cutRing = define("Red marks the cut: the corner at which the left parent's edges end, " +
		"and the right parent's begin")
	crossingRing = define("The outline crosses itself inside this circle, so it is not a tile")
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
