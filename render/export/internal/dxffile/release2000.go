package dxffile

import (
	"fmt"
	"slices"
	"strconv"

	"krinkle/render/canvas"
)

// The fixed handles of the objects that other objects refer to. All other handles are numbered after namedHandles.
const (
	modelSpace     = "1"
	paperSpace     = "2"
	rootDictionary = "3"
	groups         = "4"
	plotStyles     = "5"
	normalStyle    = "6"
	namedHandles   = 6
	// handleSeed lies past every handle of the largest file.
	handleSeed = "10000000"
)

// layerList is a canvas that keeps only the layer of each group.
type layerList []string

func (l *layerList) Begin(g canvas.Group)                   { *l = append(*l, layerName(g)) }
func (l *layerList) End()                                   {}
func (l *layerList) Path([]canvas.Point, canvas.Style)      {}
func (l *layerList) Text(canvas.Point, string, canvas.Font) {}
func (l *layerList) Field(box canvas.Rect, f canvas.Field)  { f.Trace(l, box) }

// write2000 writes the sections of release 2000, which has units and LWPOLYLINE.
// It draws the page twice, since the layers are declared first.
func (f *file) write2000() {
	layers := layerList{"0"}
	f.page.Draw(&layers)
	f.handles = namedHandles
	f.section("HEADER", func() {
		f.header("AC1015")
		f.pairs("9", "$HANDSEED", "5", handleSeed)
	})
	f.section("CLASSES", func() {})
	f.section("TABLES", func() { f.tables(layers) })
	f.section("BLOCKS", func() {
		f.block("*Model_Space", modelSpace)
		f.block("*Paper_Space", paperSpace)
	})
	f.section("ENTITIES", func() { f.page.Trace(f) })
	f.section("OBJECTS", f.objects)
}

func (f *file) handle() string {
	f.handles++
	return fmt.Sprintf("%X", f.handles)
}

// record is one entry of a table. It gets a new handle if it has none.
type record struct {
	name, handle string
	more         []string
}

// tables writes every table and entry that AutoCAD asks of a drawing.
func (f *file) tables(layers []string) {
	solid := []string{"3", "", "72", "65", "73", "0", "40", "0"}
	var layerRecords []record
	for _, name := range layers {
		look := []string{"62", "7", "6", "Continuous", "390", normalStyle}
		layerRecords = append(layerRecords, record{name: name, more: look})
	}
	f.table("VPORT", "")
	f.table("LTYPE", "Linetype",
		record{name: "ByBlock", more: solid}, record{name: "ByLayer", more: solid}, record{name: "Continuous", more: solid})
	f.table("LAYER", "Layer", layerRecords...)
	f.table("STYLE", "TextStyle", record{name: "Standard", more: []string{"40", "0", "41", "1", "3", "txt"}})
	f.table("VIEW", "")
	f.table("UCS", "")
	f.table("APPID", "RegApp", record{name: "ACAD"})
	f.table("DIMSTYLE", "DimStyle", record{name: "Standard"})
	f.table("BLOCK_RECORD", "Block",
		record{name: "*Model_Space", handle: modelSpace}, record{name: "*Paper_Space", handle: paperSpace})
}

func (f *file) table(name, class string, records ...record) {
	owner, handleCode := f.handle(), "5"
	f.pairs("0", "TABLE", "2", name, "5", owner, "330", "0", "100", "AcDbSymbolTable", "70", strconv.Itoa(len(records)))
	if name == "DIMSTYLE" {
		f.pairs("100", "AcDbDimStyleTable")
		handleCode = "105"
	}
	for _, r := range records {
		if r.handle == "" {
			r.handle = f.handle()
		}
		f.pairs("0", name, handleCode, r.handle, "330", owner)
		f.pairs("100", "AcDbSymbolTableRecord", "100", "AcDb"+class+"TableRecord")
		f.pairs(slices.Concat([]string{"2", r.name, "70", "0"}, r.more)...)
	}
	f.pairs("0", "ENDTAB")
}

func (f *file) entity(kind, owner, layer string) {
	f.pairs("0", kind, "5", f.handle(), "330", owner, "100", "AcDbEntity", "8", layer)
}

func (f *file) block(name, owner string) {
	f.entity("BLOCK", owner, "0")
	f.pairs("100", "AcDbBlockBegin", "2", name, "70", "0", "10", "0", "20", "0", "30", "0", "3", name, "1", "")
	f.entity("ENDBLK", owner, "0")
	f.pairs("100", "AcDbBlockEnd")
}

func (f *file) objects() {
	dictionary := func(kind, handle, owner string) {
		f.pairs("0", kind, "5", handle, "330", owner, "100", "AcDbDictionary", "281", "1")
	}
	dictionary("DICTIONARY", rootDictionary, "0")
	f.pairs("3", "ACAD_GROUP", "350", groups, "3", "ACAD_PLOTSTYLENAME", "350", plotStyles)
	dictionary("DICTIONARY", groups, rootDictionary)
	dictionary("ACDBDICTIONARYWDFLT", plotStyles, rootDictionary)
	f.pairs("3", "Normal", "350", normalStyle, "100", "AcDbDictionaryWithDefault", "340", normalStyle)
	f.pairs("0", "ACDBPLACEHOLDER", "5", normalStyle, "330", plotStyles)
}

func (f *file) polyline2000(points []canvas.Point, layer, closed string) {
	f.entity("LWPOLYLINE", modelSpace, layer)
	f.pairs("62", colorOf(layer), "100", "AcDbPolyline", "90", strconv.Itoa(len(points)), "70", closed)
	for _, p := range points {
		f.vertex("", p)
	}
}
