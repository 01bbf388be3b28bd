package platform

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"html"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/godbus/dbus/v5"
)

// On Linux the file dialog comes from the desktop portal, on the session's bus.
const (
	portalName    = "org.freedesktop.portal.Desktop"
	portalPath    = "/org/freedesktop/portal/desktop"
	fileChooser   = "org.freedesktop.portal.FileChooser"
	portalRequest = "org.freedesktop.portal.Request"
)

// busWait is how long a service may take to start.
const busWait = 5 * time.Second

// connect joins the session's bus, and never starts a bus. The connection ends with ctx.
func connect(ctx context.Context) (*dbus.Conn, error) {
	bus, err := dbus.SessionBusPrivateNoAutoStartup(dbus.WithContext(ctx))
	if err != nil {
		return nil, err
	}
	if err := bus.Auth(nil); err != nil {
		return nil, err
	}
	return bus, bus.Hello()
}

func hasDialog(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, busWait)
	defer cancel()
	bus, err := connect(ctx)
	if err != nil {
		return false
	}
	const get = "org.freedesktop.DBus.Properties.Get"
	return bus.Object(portalName, portalPath).CallWithContext(ctx, get, 0, fileChooser, "version").Err == nil
}

func choose(ctx context.Context, r dialogRequest) (string, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	bus, err := connect(ctx)
	if err != nil {
		return "", err
	}
	// The answer may come before the call returns.
	answers := make(chan *dbus.Signal, 16)
	bus.Signal(answers)
	if err := bus.AddMatchSignal(dbus.WithMatchInterface(portalRequest), dbus.WithMatchMember("Response")); err != nil {
		return "", err
	}
	method := ".OpenFile"
	options := map[string]dbus.Variant{"current_folder": dbus.MakeVariant([]byte(filepath.Dir(r.start) + "\x00"))}
	options["filters"] = dbus.MakeVariant(r.filters())
	parent := ""
	if r.parent != 0 {
		parent = fmt.Sprintf("x11:%x", r.parent)
	}
	if r.save {
		method = ".SaveFile"
		options["current_name"] = dbus.MakeVariant(filepath.Base(r.start))
	}
	var handle dbus.ObjectPath
	call := bus.Object(portalName, portalPath).CallWithContext(ctx, fileChooser+method, 0, parent, r.title(), options)
	if err := call.Store(&handle); err != nil {
		return "", err
	}
	for answer := range answers { // The channel closes when the connection does.
		if answer.Path == handle {
			return chosenPath(answer)
		}
	}
	return "", cmp.Or(ctx.Err(), errors.New("the connection to the desktop (D-Bus) was lost"))
}

// fileFilter is a filter in the portal's format. A rule of Kind 0 is a glob pattern.
type fileFilter struct {
	Name  string
	Rules []fileRule
}

type fileRule struct {
	Kind    uint32
	Pattern string
}

func (r dialogRequest) filters() []fileFilter {
	name, extensions := r.filter()
	wanted := fileFilter{Name: name}
	for _, extension := range extensions {
		wanted.Rules = append(wanted.Rules,
			fileRule{Pattern: "*." + strings.ToLower(extension)}, fileRule{Pattern: "*." + strings.ToUpper(extension)})
	}
	return []fileFilter{wanted, {Name: "All files", Rules: []fileRule{{Pattern: "*"}}}}
}

func chosenPath(answer *dbus.Signal) (string, error) {
	var code uint32
	var results map[string]dbus.Variant
	if err := dbus.Store(answer.Body, &code, &results); err != nil {
		return "", err
	}
	uris, _ := results["uris"].Value().([]string)
	if code != 0 || len(uris) == 0 {
		return "", context.Canceled
	}
	chosen, err := url.Parse(uris[0])
	if err != nil || chosen.Scheme != "file" {
		return "", fmt.Errorf("%.80q is not a file on this computer: choose another", uris[0])
	}
	return chosen.Path, nil
}

// Alert tells a user who has no terminal of an error, by a notification.
func Alert(message string) error {
	ctx, cancel := context.WithTimeout(context.Background(), busWait)
	defer cancel()
	bus, err := connect(ctx)
	if err != nil {
		return err
	}
	const name, untilClosed = "org.freedesktop.Notifications", int32(0)
	return bus.Object(name, "/org/freedesktop/Notifications").CallWithContext(ctx, name+".Notify", 0,
		"Krinkle", uint32(0), "krinkle", "Krinkle cannot start", html.EscapeString(message),
		[]string{}, map[string]dbus.Variant{}, untilClosed).Err
}
