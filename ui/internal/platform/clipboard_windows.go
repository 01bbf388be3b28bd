package platform

import (
	"bytes"
	"context"
	"image/png"
	"runtime"
	"strings"
	"time"
	"unsafe"

	"golang.org/x/image/bmp"
	"golang.org/x/sys/windows"
)

var (
	user32   = windows.NewLazySystemDLL("user32")
	kernel32 = windows.NewLazySystemDLL("kernel32")
	// moveMemory copies to and from the clipboard's memory, at which no Go pointer may point.
	moveMemory = kernel32.NewProc("RtlMoveMemory")
)

// call calls a function of Windows that returns 0 for a failure.
//
//go:uintptrescapes
func call(library *windows.LazyDLL, name string, args ...uintptr) (uintptr, error) {
	result, _, err := library.NewProc(name).Call(args...)
	if result != 0 {
		return result, nil
	}
	return 0, err
}

// withOpenClipboard calls use with the number of the format "PNG", once no other program has the clipboard open.
func withOpenClipboard(ctx context.Context, use func(pngFormat uintptr) error) error {
	runtime.LockOSThread() // The thread that opens the clipboard must close it.
	defer runtime.UnlockOSThread()
	format, err := call(user32, "RegisterClipboardFormatW", uintptr(unsafe.Pointer(windows.StringToUTF16Ptr("PNG"))))
	if err != nil {
		return err
	}
	for {
		if _, err = call(user32, "OpenClipboard", 0); err == nil {
			break
		} else if ctx.Err() != nil {
			return err
		}
		time.Sleep(10 * time.Millisecond)
	}
	defer func() { _, _ = call(user32, "CloseClipboard") }()
	return use(format)
}

// copyPNG offers the file itself, which keeps its scene, and a bitmap for programs that take nothing else.
func copyPNG(ctx context.Context, file string) error {
	const bitmapFormat, fileHeaderSize = 8, 14 // CF_DIB is a BMP file without its header.
	picture, err := png.Decode(strings.NewReader(file))
	if err != nil {
		return err
	}
	var bitmap bytes.Buffer
	if err := bmp.Encode(&bitmap, picture); err != nil {
		return err
	}
	return withOpenClipboard(ctx, func(pngFormat uintptr) error {
		if _, err := call(user32, "EmptyClipboard"); err != nil {
			return err
		}
		if err := offer(pngFormat, []byte(file)); err != nil {
			return err
		}
		return offer(bitmapFormat, bitmap.Bytes()[fileHeaderSize:])
	})
}

// offer gives the open clipboard some data in one format.
func offer(format uintptr, data []byte) error {
	const movable = 2
	memory, err := call(kernel32, "GlobalAlloc", movable, uintptr(len(data)))
	if err != nil {
		return err
	}
	address, err := call(kernel32, "GlobalLock", memory)
	if err == nil {
		_, _, _ = moveMemory.Call(address, uintptr(unsafe.Pointer(&data[0])), uintptr(len(data)))
		_, _ = call(kernel32, "GlobalUnlock", memory)
		_, err = call(user32, "SetClipboardData", format, memory)
	}
	if err != nil {
		_, _ = call(kernel32, "GlobalFree", memory)
	}
	return err
}

func pastePNG(ctx context.Context) (string, error) {
	var file []byte
	err := withOpenClipboard(ctx, func(pngFormat uintptr) error {
		memory, err := call(user32, "GetClipboardData", pngFormat)
		if err != nil {
			return err
		}
		size, err := call(kernel32, "GlobalSize", memory)
		if err != nil {
			return err
		}
		address, err := call(kernel32, "GlobalLock", memory)
		if err != nil {
			return err
		}
		file = make([]byte, size)
		_, _, _ = moveMemory.Call(uintptr(unsafe.Pointer(&file[0])), address, size)
		_, _ = call(kernel32, "GlobalUnlock", memory)
		return nil
	})
	return string(file), err
}
