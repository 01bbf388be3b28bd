package window

import (
	"context"
	"io"
	"log"
	"os"
	"slices"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// display is a connection of our own to the X server that shows the window.
type display struct {
	*xgb.Conn
	root xproto.Window
}

func connect() (display, error) {
	xgb.Logger = log.New(io.Discard, "", 0) // xgb would log a complaint if the server needs no password.
	conn, err := xgb.NewConn()
	if err != nil {
		return display{}, err
	}
	return display{Conn: conn, root: xproto.Setup(conn).DefaultScreen(conn).Root}, nil
}

// hasWindowManager reports whether windows get a frame, and share the screen with panels.
func hasWindowManager() bool {
	d, err := connect()
	if err != nil {
		return true
	}
	defer d.Close()
	root, err := xproto.GetWindowAttributes(d.Conn, d.root).Reply()
	return err != nil || root.AllEventMasks&xproto.EventMaskSubstructureRedirect != 0
}

// find returns this process's window, searching the tree of windows under from.
func (d display) find(from xproto.Window, pid xproto.Atom) (xproto.Window, bool) {
	owner, err := xproto.GetProperty(d.Conn, false, from, pid, xproto.AtomCardinal, 0, 1).Reply()
	if err == nil && len(owner.Value) == 4 && int(xgb.Get32(owner.Value)) == os.Getpid() {
		return from, true
	}
	tree, err := xproto.QueryTree(d.Conn, from).Reply()
	if err != nil {
		return 0, false
	}
	for _, child := range slices.Backward(tree.Children) { // a new window is near the top
		if found, ok := d.find(child, pid); ok {
			return found, true
		}
	}
	return 0, false
}

func (d display) isUnderPointer(window xproto.Window) bool {
	for at := d.root; at != xproto.WindowNone; {
		if at == window {
			return true
		}
		pointer, err := xproto.QueryPointer(d.Conn, at).Reply()
		if err != nil {
			return false
		}
		at = pointer.Child
	}
	return false
}

// watch follows the window, which must exist, until ctx ends, and wakes the game after
// each change. If the server cannot be asked, the visibility stays unknown.
func (v *visibility) watch(ctx context.Context) {
	const property = "_NET_WM_PID"
	d, err := connect()
	if err != nil {
		return
	}
	context.AfterFunc(ctx, d.Close)
	pid, err := xproto.InternAtom(d.Conn, false, uint16(len(property)), property).Reply()
	if err != nil {
		return
	}
	window, ok := d.find(d.root, pid.Atom)
	mask := []uint32{xproto.EventMaskEnterWindow | xproto.EventMaskLeaveWindow | xproto.EventMaskExposure}
	if !ok || xproto.ChangeWindowAttributesChecked(d.Conn, window, xproto.CwEventMask, mask).Check() != nil {
		return
	}
	v.x11Window.Store(uint32(window))
	v.underPointer.Store(d.isUnderPointer(window))
	v.exposed.Store(true) // an Expose event may have been missed
	v.known.Store(true)
	for {
		wake()
		event, err := d.WaitForEvent()
		switch event.(type) {
		case xproto.EnterNotifyEvent:
			v.underPointer.Store(true)
		case xproto.LeaveNotifyEvent:
			v.underPointer.Store(false)
		case xproto.ExposeEvent:
			v.exposed.Store(true)
		}
		if event == nil && err == nil {
			return
		}
	}
}
