package solid

import (
	"archive/zip"
	"bufio"
	"cmp"
	"fmt"
	"html"
	"io"
	"slices"

	"krinkle/render/canvas"
	"krinkle/render/export/internal/decimal"
)

// The names that the 3MF Core Specification gives to the parts of a package.
const (
	modelPath   = "3D/3dmodel.model"
	declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
	packaging   = "http://schemas.openxmlformats.org/package/2006/"
	types       = `<Types xmlns="` + packaging + `content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>`
	relationships = `<Relationships xmlns="` + packaging + `relationships">` +
		`<Relationship Id="model" Target="/` + modelPath + `" ` +
		`Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>`
	core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
	// materialsExtension has the colour groups that some slicers read in place of the core's materials.
	materialsExtension = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02"
)

func hex(c canvas.Color) string { return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B) }

// Write3MF writes one named object for each solid, with its colour. The colour is in the name too,
// which is all that some slicers keep.
func Write3MF(w io.Writer, m Model) error {
	archive := zip.NewWriter(w)
	for _, part := range [][2]string{{"[Content_Types].xml", types}, {"_rels/.rels", relationships}} {
		file, err := archive.Create(part[0])
		if err == nil {
			_, err = io.WriteString(file, declaration+part[1])
		}
		if err != nil {
			return err
		}
	}
	file, err := archive.Create(modelPath)
	if err != nil {
		return err
	}
	out := bufio.NewWriterSize(file, 1<<16)
	return cmp.Or(writeModel(out, m), out.Flush(), archive.Close())
}

// writeModel writes the XML of a model. It leaves errors of writing to Flush.
func writeModel(out *bufio.Writer, m Model) error {
	const materials, firstGroup = 1, 2 // These are ids. The objects' ids follow those of the groups.
	put := func(text string) { _, _ = out.WriteString(text) }
	put(declaration + `<model unit="millimeter" xml:lang="en" xmlns="` + core + `"`)
	put(` xmlns:m="` + materialsExtension + `">` + "\n")
	put(`<metadata name="Title">` + html.EscapeString(m.Title) + "</metadata>\n")
	put(fmt.Sprintf(`<resources><basematerials id="%d">`+"\n", materials))
	for _, c := range m.Colors {
		put(`<base name="` + hex(c) + `" displaycolor="` + hex(c) + `"/>` + "\n")
	}
	put("</basematerials>\n")
	// Each colour has a group of its own, since OrcaSlicer keeps one colour for a group, and ignores pindex.
	for i, c := range m.Colors {
		put(fmt.Sprintf(`<m:colorgroup id="%d"><m:color color="%s"/></m:colorgroup>`+"\n", firstGroup+i, hex(c)))
	}
	firstObject := firstGroup + len(m.Colors)
	last := firstObject - 1
	for s, err := range m.Solids {
		if err != nil {
			return err
		}
		last++
		put(fmt.Sprintf(`<object id="%d" name="%s" type="model" pid="%d" pindex="0"><mesh><vertices>`+"\n",
			last, html.EscapeString(s.Name+", "+hex(s.Color)), firstGroup+slices.Index(m.Colors, s.Color)))
		for _, p := range s.Points {
			put(`<vertex x="` + decimal.String(p[0], 6) + `" y="` + decimal.String(p[1], 6) +
				`" z="` + decimal.String(p[2], 6) + `"/>` + "\n")
		}
		put("</vertices><triangles>\n")
		for _, t := range s.Triangles {
			put(fmt.Sprintf(`<triangle v1="%d" v2="%d" v3="%d"/>`+"\n", t[0], t[1], t[2]))
		}
		put("</triangles></mesh></object>\n")
	}
	put("</resources><build>\n")
	for id := firstObject; id <= last; id++ {
		put(fmt.Sprintf(`<item objectid="%d"/>`+"\n", id))
	}
	put("</build></model>\n")
	return nil
}
