// Serve shows the site in dist/web on the loopback address. `make serve` runs it.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
)

func main() {
	port := flag.Int("port", 8038, "the port to listen on")
	flag.Parse()
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", *port))
	if err != nil {
		log.Fatalf("%v: choose another port, as in make serve ARGS='-port 8039'", err)
	}
	fmt.Printf("Krinkle is at http://%v/ until Ctrl-C.\n", listener.Addr())
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir("dist/web"))))
}
