package platform

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/godbus/dbus/v5"
)

// portal stands in for the desktop's, on a bus of the test's own. It picks the file suggested.
type portal struct {
	bus     *dbus.Conn
	notices chan string
	// asked receives the parent and the filters of each dialog that opens a file.
	asked chan string
}

func (portal) Get(_, _ string) (dbus.Variant, *dbus.Error) { return dbus.MakeVariant(uint32(4)), nil }

func (p portal) answer(code uint32, uri string) (dbus.ObjectPath, *dbus.Error) {
	const handle = portalPath + "/request/1"
	if err := p.bus.Emit(handle, portalRequest+".Response", code,
		map[string]dbus.Variant{"uris": dbus.MakeVariant([]string{uri})}); err != nil {
		return "", dbus.MakeFailedError(err)
	}
	return handle, nil
}

func (p portal) SaveFile(_, _ string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	folder, _ := options["current_folder"].Value().([]byte)
	name, _ := options["current_name"].Value().(string)
	return p.answer(0, (&url.URL{Scheme: "file", Path: strings.TrimSuffix(string(folder), "\x00") + "/" + name}).String())
}

func (p portal) OpenFile(parent, _ string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	p.asked <- fmt.Sprint(parent, " ", options["filters"].Value())
	return p.answer(1, "")
}

func (p portal) Notify(
	_ string, _ uint32, _, _, body string, _ []string, _ map[string]dbus.Variant, _ int32,
) (uint32, *dbus.Error) {
	p.notices <- body
	return 1, nil
}

// busConfig starts no service, and so reaches nothing of the user's.
const busConfig = `<busconfig><type>session</type><listen>unix:path=%s</listen><policy context="default">
<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`

func startBus(t *testing.T) {
	t.Helper()
	folder := t.TempDir()
	config := filepath.Join(folder, "bus.conf")
	if err := os.WriteFile(config, fmt.Appendf(nil, busConfig, filepath.Join(folder, "bus")), 0o600); err != nil {
		t.Fatal(err)
	}
	daemon := exec.CommandContext(t.Context(), "dbus-daemon", "--nofork", "--print-address", "--config-file", config)
	out, err := daemon.StdoutPipe()
	if err := errors.Join(err, daemon.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = daemon.Wait() }) // it was killed
	address, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", strings.TrimSpace(address))
}

func TestThePortalChoosesAndNotificationsAlert(t *testing.T) {
	startBus(t)
	d := Desktop{Window: func() uint32 { return 0x2a0000b }}
	d.FindDialog(t.Context())
	if d.HasDialog() {
		t.Fatal("a bus with no portal has a dialog")
	}
	bus, err := connect(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	p := portal{bus: bus, notices: make(chan string, 1), asked: make(chan string, 1)}
	const notifications = "org.freedesktop.Notifications"
	_, errPortal := bus.RequestName(portalName, 0)
	_, errNotices := bus.RequestName(notifications, 0)
	err = errors.Join(errPortal, errNotices, bus.Export(p, portalPath, fileChooser),
		bus.Export(p, portalPath, "org.freedesktop.DBus.Properties"),
		bus.Export(p, "/org/freedesktop/Notifications", notifications))
	d.FindDialog(t.Context())
	if err != nil || !d.HasDialog() {
		t.Fatalf("the portal is not found: %v", err)
	}
	const odd = `/a folder/100% "é" $(x)#.svg`
	if name, err := d.Choose(t.Context(), true, odd); name != odd || err != nil {
		t.Errorf("saving chose %q: %v", name, err)
	}
	if _, err := d.Choose(t.Context(), false, odd); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelling gave %v", err)
	}
	if asked := <-p.asked; !strings.HasPrefix(asked, "x11:2a0000b ") || !strings.Contains(asked, "*.krinkle") {
		t.Errorf("the portal was asked for %s", asked)
	}
	if got := dbus.SignatureOf(dialogRequest{}.filters()).String(); got != "a(sa(us))" {
		t.Errorf("the filters have the type %s", got)
	}
	if err := Alert("a <b>"); err != nil || <-p.notices != "a &lt;b&gt;" {
		t.Errorf("the alert is not plain text: %v", err)
	}
}

// settings stands in for the portal's settings, with a colour scheme.
type settings struct{ scheme uint32 }

func (s settings) Read(_, _ string) (dbus.Variant, *dbus.Error) {
	return dbus.MakeVariant(dbus.MakeVariant(s.scheme)), nil
}

func TestThePortalSaysWhetherTheDesktopIsDark(t *testing.T) {
	startBus(t)
	bus, err := connect(t.Context())
	if err != nil || PrefersDark() {
		t.Fatalf("a bus with no portal is dark, or fails: %v", err)
	}
	_, errName := bus.RequestName(portalName, 0)
	for scheme, want := range []bool{false, true, false} {
		err := errors.Join(errName, bus.Export(settings{uint32(scheme)}, portalPath, "org.freedesktop.portal.Settings"))
		if err != nil || PrefersDark() != want {
			t.Errorf("the scheme %d must give %v: %v", scheme, want, err)
		}
	}
}
