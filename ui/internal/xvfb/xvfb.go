// Package xvfb gives tests and benchmarks a private X display whose screen they
// can read.
package xvfb

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Server is a running Xvfb.
type Server struct {
	// Folder holds the screen and the preferences of the programs on it. Stop removes it.
	Folder  string
	display string
	process *exec.Cmd
}

// Start starts a server with a screen of a size in pixels, on a free display.
func Start(width, height int) (*Server, error) {
	folder, err := os.MkdirTemp("", "krinkle-")
	if err != nil {
		return nil, err
	}
	s := &Server{Folder: folder}
	s.process = exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", fmt.Sprintf("%dx%dx24", width, height), "-fbdir",
		folder, "-nolisten", "tcp", "-noreset", "-nocursor")
	// These settings stop malloc from returning each large frame's memory to the system. By default the server does that
	// for some clients and not for others, which more than doubles the time of their frames.
	s.process.Env = append(os.Environ(), "MALLOC_MMAP_THRESHOLD_=33554432", "MALLOC_TRIM_THRESHOLD_=1073741824")
	out, err := s.process.StdoutPipe()
	if err == nil {
		err = s.process.Start()
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("cannot start Xvfb, which `make test` installs: %w", err), os.RemoveAll(folder))
	}
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		s.Stop()
		return nil, fmt.Errorf("no display from Xvfb: %w", err)
	}
	s.display = ":" + strings.TrimSpace(number)
	return s, nil
}

// Stop ends the server. Nothing can be done if that fails.
func (s *Server) Stop() {
	_ = s.process.Process.Signal(os.Interrupt)
	_ = s.process.Wait()
	_ = os.RemoveAll(s.Folder)
}

// Command returns a command that runs on the server's display.
func (s *Server) Command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	// The command has preferences of its own, and reaches neither the user's desktop nor their clipboard.
	cmd.Env = append(os.Environ(), "DISPLAY="+s.display, "WAYLAND_DISPLAY=", "XDG_CONFIG_HOME="+s.Folder,
		"DBUS_SESSION_BUS_ADDRESS=unix:path="+filepath.Join(s.Folder, "no-bus"))
	return cmd
}

// Screen returns a piece of the screen, read from the server's XWD file.
func (s *Server) Screen(area image.Rectangle) (*image.RGBA, error) {
	file, err := os.Open(filepath.Join(s.Folder, "Xvfb_screen0"))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	var header [20]uint32
	if err := binary.Read(file, binary.BigEndian, &header); err != nil {
		return nil, err
	}
	const colorBytes = 12
	start, stride := int(header[0]+colorBytes*header[19]), int(header[12])
	img := image.NewRGBA(area)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := img.Pix[img.PixOffset(area.Min.X, y):][:img.Stride]
		if _, err := file.ReadAt(row, int64(start+y*stride+4*area.Min.X)); err != nil {
			return nil, err
		}
		for ; len(row) > 0; row = row[4:] {
			row[0], row[2], row[3] = row[2], row[0], 255
		}
	}
	return img, nil
}
