package export

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"krinkle/engine/advice"
	"krinkle/render/export/internal/dxffile"
	"krinkle/render/export/internal/giffile"
	"krinkle/render/export/internal/pdffile"
	"krinkle/render/export/internal/pngfile"
	"krinkle/render/export/internal/solid"
	"krinkle/render/export/internal/svgfile"
	"krinkle/render/export/internal/texfile"
	"krinkle/render/export/internal/video"
	"krinkle/render/export/internal/writer"
	"krinkle/render/figure"
	"krinkle/render/scene"
)

// Purpose is what a file is for. The export dialog offers the formats of one purpose at a time.
type Purpose int

const (
	ForPicture Purpose = iota // an image to look at
	ForPaper                  // a figure in an article; for a size on paper, see [scene.Scene.OnPaper]
	ForFilm                   // an animation in one file
	ForMaking                 // pieces to cut or to 3D print; only such a format takes --cut, --edge-mm and the like
	ForData                   // coordinates, or the scene itself
)

// Format describes one file format. To add a format, write its writer in a package under internal, and list it in
// formats. Other code names a format only as a default, or as the remedy for a refusal.
type Format struct {
	// Name is the extension, without its dot. Label and Hint are for the dialog.
	Name, Label, Hint string
	Purposes          []Purpose
	// Binary is set if the file would garble a terminal.
	Binary bool
	// Reopens is set if the file holds its scene, for [scene.Read].
	Reopens bool
	// Desktop is set if writing needs another program, which a browser cannot run.
	Desktop bool

	// A format sets one of these four. The first three write a drawing, an animation and solid pieces. PlanData
	// sets up a job that writes numbers or text, and no picture.
	writePage  func(io.Writer, writer.Page) error
	writeFilm  func(io.Writer, writer.Film) error
	writeSolid func(io.Writer, solid.Model) error
	planData   func(*Job, resolved) error

	// pixels is set for a raster format.
	pixels bool
	// markup is set if the program that reads the file typesets its text, as TeX does.
	markup bool
	// piecesOnly is set if the file holds pieces at true size, and no other picture.
	piecesOnly bool
	// colorless is set if a file of pieces or data holds no colours. A format of pictures must hold them.
	colorless bool
	// polylines is set if curves are written as short lines, which raises the estimates of time and size.
	polylines bool
	// sceneOnly is set if the file holds the scene and no picture.
	sceneOnly bool
	// withoutScene is set in the copy of a format that [Format.anonymous] makes.
	withoutScene bool
	// paged is set if a picture has a size on paper even when its size is given in pixels.
	paged bool
	// releases lists the versions of the format that can be written, the default first.
	releases []int
	// video is set if ffmpeg writes the file, which then cannot be transparent.
	video bool
	// maxMM is the longest side of a page, or 0 for no limit. If shrinks is set, a longer figure is scaled down.
	maxMM   float64
	shrinks bool
	// maxPixels is the most pixels in all frames together, or 0 for no limit.
	maxPixels float64
	// pointSeconds is the time that it takes to write one point of a solid's outline.
	pointSeconds float64
	// oneCore is set if a film is written on one core.
	oneCore bool
	// wholeCentiseconds is set if a film's frames last a whole number of centiseconds.
	wholeCentiseconds bool
}

// formats holds every format, in the order in which they are offered.
var formats = []*Format{{
	Name: "png", Label: "PNG", Hint: "A picture that reopens as its scene",
	Purposes: []Purpose{ForPicture, ForMaking}, Binary: true, Reopens: true,
	writePage: pngfile.Write, pixels: true,
}, {
	Name: "svg", Label: "SVG", Hint: "Polygons, grouped by colour",
	Purposes: []Purpose{ForPicture, ForPaper, ForMaking}, Reopens: true,
	writePage: svgfile.Write,
}, {
	Name: "pdf", Label: "PDF", Hint: "A figure for print",
	Purposes: []Purpose{ForPicture, ForPaper, ForMaking}, Binary: true, Reopens: true,
	writePage: pdffile.Write, maxMM: pdffile.MaxMM, shrinks: true, paged: true,
}, {
	Name: "tex", Label: "TikZ", Hint: "A figure for LaTeX",
	Purposes:  []Purpose{ForPaper, ForMaking},
	writePage: texfile.Write, markup: true, maxMM: texfile.MaxMM,
}, {
	Name: "dxf", Label: "DXF", Hint: "Outlines for a cutter",
	Purposes:  []Purpose{ForMaking},
	writePage: dxffile.Write, piecesOnly: true, colorless: true, polylines: true, releases: []int{12, 2000},
}, {
	Name: "gif", Label: "GIF", Hint: "A looping animation",
	Purposes: []Purpose{ForFilm}, Binary: true,
	// Many viewers hold every frame in memory.
	writeFilm: giffile.Write, pixels: true, oneCore: true, wholeCentiseconds: true, maxPixels: 400e6,
}, {
	Name: "apng", Label: "APNG", Hint: "A looping animation in full colour",
	Purposes: []Purpose{ForFilm}, Binary: true, Reopens: true,
	writeFilm: pngfile.WriteAnimated, pixels: true,
}, {
	Name: "mp4", Label: "MP4", Hint: "A video to post; needs ffmpeg",
	Purposes: []Purpose{ForFilm}, Binary: true, Desktop: true,
	writeFilm: video.Write, pixels: true, video: true,
}, {
	Name: "webm", Label: "WebM", Hint: "A video for web pages; needs ffmpeg",
	Purposes: []Purpose{ForFilm}, Binary: true, Desktop: true,
	writeFilm: video.Write, pixels: true, video: true,
}, {
	Name: "stl", Label: "STL", Hint: "Solid pieces, for any 3D printer",
	Purposes: []Purpose{ForMaking}, Binary: true,
	writeSolid: solid.WriteSTL, piecesOnly: true, colorless: true, maxMM: solid.MaxMM,
	pointSeconds: 2e-6,
}, {
	Name: "3mf", Label: "3MF", Hint: "Solid pieces, each with its name and colour",
	Purposes: []Purpose{ForMaking}, Binary: true,
	writeSolid: solid.Write3MF, piecesOnly: true, maxMM: solid.MaxMM, pointSeconds: 12e-6,
}, {
	Name: "json", Label: "JSON", Hint: "Every tile's coordinates",
	Purposes: []Purpose{ForData}, Reopens: true,
	planData: (*Job).planJSON, colorless: true,
}, {
	Name: "krinkle", Label: "Scene", Hint: "A small .krinkle file that reopens this window",
	Purposes: []Purpose{ForData}, Reopens: true,
	planData: (*Job).planScene, sceneOnly: true,
}}

// film reports whether the format holds an animation in one file.
func (f *Format) film() bool  { return f.writeFilm != nil }
func (f *Format) solid() bool { return f.writeSolid != nil }

// exceeds reports whether a length in mm is past the format's limit, by more than rounding.
func (f *Format) exceeds(mm float64) bool { return f.maxMM > 0 && mm > f.maxMM+1e-6 }

// Shows reports whether the format can hold a view.
func (f *Format) Shows(view scene.View) bool {
	switch traits := figure.TraitsOf(view); {
	case f.film():
		return view.Plays()
	case f.piecesOnly:
		return traits.Pieces != figure.NoPieces
	case f.planData != nil && !f.sceneOnly:
		return traits.ListsTiles
	}
	return true
}

// Formats lists the extensions that can be written.
func Formats() []string { return formatsThat(func(*Format) bool { return true }) }

// formatsThat lists the names of the formats that pass a test.
func formatsThat(pass func(*Format) bool) (names []string) {
	for _, f := range formats {
		if pass(f) {
			names = append(names, f.Name)
		}
	}
	return names
}

// FormatNamed returns the format of a name or an extension, in either case, or nil if there is
// none. The format must not be changed.
func FormatNamed(name string) *Format {
	name = strings.ToLower(strings.TrimPrefix(name, "."))
	if i := slices.IndexFunc(formats, func(f *Format) bool { return f.Name == name }); i >= 0 {
		return formats[i]
	}
	return nil
}

// IsFilm reports whether a format holds an animation in one file.
//
// Deprecated: look for [ForFilm] in the Purposes of [FormatNamed].
func IsFilm(format string) bool { return slices.Contains(formatsThat((*Format).film), format) }

// findFormat returns the request's format, from its own field or else from its path.
func (r Request) findFormat() (*Format, error) {
	asked, ofPath := FormatNamed(r.Format), FormatNamed(filepath.Ext(r.Path))
	switch {
	case r.Format == "" && ofPath == nil:
		return nil, fmt.Errorf("%q does not end in a known format: use .%s", r.Path, strings.Join(Formats(), ", ."))
	case r.Format != "" && asked == nil:
		return nil, fmt.Errorf("the format %.20q is unknown: use %s", r.Format, strings.Join(Formats(), ", "))
	case asked != nil && ofPath != nil && asked != ofPath:
		cause := fmt.Sprintf("%q is no .%s file", r.Path, asked.Name)
		return nil, advice.New(cause, advice.Drop("format"), advice.Say("use another name"))
	}
	return cmp.Or(asked, ofPath), nil
}
