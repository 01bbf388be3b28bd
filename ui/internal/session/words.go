package session

import "strings"

var windowWords = strings.NewReplacer(
	"use a smaller --span", "zoom in",
	" --view ", " the view ",
	"export with one, as in --edge-mm 12, or ", "",
	"as in --edge-mm ", "under “Edge in mm”, such as ",
	"as in --sheet ", "under “Sheet in mm”, such as ",
	"or a count of --pieces", "or a count under “Pieces”",
	"leave out --trim", "do not fill the sheet",
	"leave out --rows and --disc, or --trim", "empty “Limit to”, or do not fill the sheet",
	"without --apart or --kerf", "with the pieces in place",
	"or --apart", "or lay them apart",
	" --edge-mm", " edge",
	" or --rows", ", or take fewer rows",
	"or --force to replace it", "or replace it",
	"use a morph of 0", "put the Morph slider in the middle",
	"use a flex of 0, or", "use",
	"with edge-height", "with Height",
	" --", " ",
)

// InWindowWords puts the window's own names in place of the flags that some advice gives.
func InWindowWords(advice string) string { return windowWords.Replace(advice) }
