package window

import "time"

// The mark of a trial is its time, in the browser's storage.
const markerKey = "krinkle-shaders-failed"

// marked returns when the mark was set, or the zero time.
func marked() time.Time {
	when, _ := time.Parse(time.RFC3339, page().Call("recall", markerKey).String())
	return when
}

func mark() { page().Call("keep", markerKey, time.Now().Format(time.RFC3339)) }

func unmark() { page().Call("keep", markerKey, "") }
