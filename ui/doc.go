// Package ui opens the explorer's window, on a desktop or in a browser. It serves the
// krinkle commands and is not part of the public API.
package ui
