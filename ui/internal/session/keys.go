package session

import (
	"krinkle/render/figure"
	"krinkle/render/plane"
	"krinkle/render/scene"
)

// A pane's key is a scene that has only the fields that the pane draws. The pane is drawn from
// its key, and again only when that changes.

// fieldGroup copies one group of a scene's fields into a key.
type fieldGroup func(key *scene.Scene, s scene.Scene)

func keyOf(s scene.Scene, groups ...fieldGroup) scene.Scene {
	key := scene.Default()
	for _, copyGroup := range groups {
		copyGroup(&key, s)
	}
	return key
}

// tileFields copies the fields that say which tile it is, and how it is arranged.
func tileFields(key *scene.Scene, s scene.Scene) {
	key.M, key.K = s.M, s.K
	key.T, key.Offset = s.T, s.Offset
	key.Convention, key.N, key.Sectors = s.Convention, s.N, s.Sectors
	key.Variant, key.Middle = s.Variant, s.Middle
	key.Lower, key.Upper = s.Lower, s.Upper
	key.Periodic = s.Periodic
}

func shapeFields(key *scene.Scene, s scene.Scene) {
	key.Edge, key.EdgeHeight, key.EdgePoints = s.Edge, s.EdgeHeight, s.EdgePoints
	key.Flex = s.Flex
}

func morphFields(key *scene.Scene, s scene.Scene) { key.Morph, key.Blend = s.Morph, s.Blend }

// themeFields copies the fields that colour the page. The window cannot be transparent.
func themeFields(key *scene.Scene, s scene.Scene) {
	key.Theme = s.Theme
	if s.Background != "none" {
		key.Background = s.Background
	}
}

func coloringFields(key *scene.Scene, s scene.Scene) { key.Color = s.Color }

// styleFields copies the fields that say how the tiles are painted and labelled, and which tiles show.
func styleFields(key *scene.Scene, s scene.Scene) {
	key.Palette, key.Deal = s.Palette, s.Deal
	key.Paint, key.Vary = s.Paint, s.Vary
	key.Outline, key.OutlineColor = s.Outline, s.OutlineColor
	key.Wedges, key.Labels = s.Wedges, s.Labels
	key.Rows, key.Disc = s.Rows, s.Disc
	key.Spiral = s.Spiral
}

func cameraFields(key *scene.Scene, s scene.Scene) {
	*key = withCameraOf(*key, s)
	key.Pin = s.Pin
}

func withCameraOf(s, other scene.Scene) scene.Scene {
	s.Center, s.Span, s.Rotate = other.Center, other.Span, other.Rotate
	return s
}

// figureFields copies the fields that the tree shares with the panel's figures.
func figureFields(key *scene.Scene, s scene.Scene) {
	key.Bare, key.Classic, key.Pair = s.Bare, s.Classic, s.Pair
}

func panelFields(key *scene.Scene, s scene.Scene) {
	key.View, key.Panel = PanelOf(s), PanelOf(s)
	key.Progress, key.Detail = s.Progress, s.Detail
	key.CutAt, key.From = s.CutAt, s.From
}

// TilingKey returns the key of the tiling's picture.
func TilingKey(s scene.Scene) scene.Scene {
	return keyOf(s, tileFields, shapeFields, morphFields, themeFields, coloringFields, styleFields, cameraFields)
}

// LegendKey returns the key of the legend, which counts the arms whose colours show.
func LegendKey(s scene.Scene) scene.Scene {
	return keyOf(plane.Nearest(s), tileFields, themeFields, coloringFields)
}

// ShapeKey returns the key of the edge editor.
func ShapeKey(s scene.Scene) scene.Scene { return keyOf(s, tileFields, shapeFields, morphFields) }

func TreeKey(s scene.Scene) scene.Scene {
	key := keyOf(s, tileFields, themeFields, figureFields)
	key.View, key.Tree = scene.Tree, s.Tree
	return key
}

func PanelKey(s scene.Scene) scene.Scene {
	traits := figure.TraitsOf(PanelOf(s))
	groups := []fieldGroup{tileFields, themeFields, figureFields, panelFields}
	if traits != (figure.Traits{}) || PanelOf(s) == scene.Search {
		groups = append(groups, shapeFields, styleFields)
	}
	if traits.Colored {
		groups = append(groups, coloringFields, morphFields)
	}
	if traits.Framed {
		groups = append(groups, cameraFields)
	}
	return keyOf(s, groups...)
}
