// Krinkle-web is the explorer for a browser. `make web` builds it, with its page.
package main

import (
	"log"

	"krinkle/ui"
)

func main() {
	if err := ui.RunInBrowser(); err != nil {
		log.Fatal(err)
	}
}
