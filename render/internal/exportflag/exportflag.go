// Package exportflag lets the reader of scenes know an export's flags by name, so that it can say
// that one is no field of a scene. Package export, which that reader cannot import, registers them.
package exportflag

var names = map[string]bool{}

// Register notes a flag. It must be called only while the program starts.
func Register(name string) { names[name] = true }

// Known reports whether an export has a flag with a name.
func Known(name string) bool { return names[name] }
