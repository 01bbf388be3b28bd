//go:build !js

package video

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"krinkle/engine/advice"
)

// usualFolders returns where a system's package managers put ffmpeg. A program that is
// started from the Finder does not have them on its PATH.
func usualFolders(goos string) []string {
	if goos == "darwin" {
		return []string{"/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin"}
	}
	return nil
}

// find returns ffmpeg's full name, from the PATH or else from some folders.
func find(folders []string) (string, error) {
	names := []string{"ffmpeg"}
	for _, folder := range folders {
		names = append(names, filepath.Join(folder, "ffmpeg"))
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", ErrMissing
}

func command(ctx context.Context, args ...string) *exec.Cmd {
	path, _ := find(usualFolders(runtime.GOOS)) // if there is none, the command fails to start
	cmd := exec.CommandContext(ctx, path, args...)
	cmd.SysProcAttr = withoutConsole()
	return cmd
}

// Check returns nil if there is an ffmpeg that can write a format, and else what to do.
func Check(format string) error {
	_, err := chooseEncoder(format)
	return err
}

// working remembers an encoder that has worked, for each format and ffmpeg.
var working sync.Map

// chooseEncoder returns the arguments of the best encoder for a format that ffmpeg has, and that works.
func chooseEncoder(format string) ([]string, error) {
	path, err := find(usualFolders(runtime.GOOS))
	if err != nil {
		return nil, err
	}
	if known, ok := working.Load(path + format); ok {
		return known.([]string), nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	var stderr prefixWriter
	list := command(ctx, "-hide_banner", "-encoders")
	list.Stderr = &stderr
	listed, err := list.Output()
	if err != nil {
		cause := cmp.Or(strings.TrimSpace(stderr.String()), err.Error())
		return nil, fmt.Errorf("ffmpeg does not run (%q): mend it, or write an .apng", cause)
	}
	for _, settings := range containers[format].encoders {
		encoder := strings.Fields("-c:v " + settings)
		if bytes.Contains(listed, []byte(" "+encoder[1]+" ")) && works(ctx, encoder) {
			working.Store(path+format, encoder)
			return encoder, nil
		}
	}
	cause := fmt.Sprintf("this ffmpeg has no working encoder for %s", containers[format].codec)
	return nil, advice.New(cause, advice.Set("format", containers[format].fallback, "apng"))
}

// works encodes one black frame. An encoder may be listed, and lack its library or its hardware.
func works(ctx context.Context, encoder []string) bool {
	const side = 256
	input := fmt.Sprintf("-loglevel error -f rawvideo -pix_fmt rgba -video_size %dx%[1]d -i pipe:0 -pix_fmt yuv420p",
		side)
	cmd := command(ctx, slices.Concat(strings.Fields(input), encoder, []string{"-f", "null", "-"})...)
	cmd.Stdin = bytes.NewReader(make([]byte, 4*side*side))
	return cmd.Run() == nil
}
