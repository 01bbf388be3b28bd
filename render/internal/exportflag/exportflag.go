// Package exportflag holds the names of the export flags, so that package scene can report that a word is an export
// flag and not a field of a scene. Package export, which scene cannot import, registers the names.
package exportflag

var names = map[string]bool{}

// Register records the name of an export flag. It must be called only while the program starts.
func Register(name string) { names[name] = true }

// Known reports whether name is the name of an export flag.
func Known(name string) bool { return names[name] }
