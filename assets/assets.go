// Package assets holds the files that are built into the program. It is not
// part of the public API.
package assets

import _ "embed"

// Palettes lists the named palettes, as JSON.
//
//go:embed palettes.json
var Palettes string

// Presets lists the named scenes, as JSON.
//
//go:embed presets.json
var Presets string

// LocateShader is the Kage source of the tiling's first pass.
//
//go:embed locate.kage
var LocateShader string

// ResolveShader is the Kage source of the tiling's second pass.
//
//go:embed resolve.kage
var ResolveShader string
