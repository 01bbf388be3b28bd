package platform

import (
	"context"

	"github.com/godbus/dbus/v5"
)

// PrefersDark reports whether the desktop is set to dark, as its portal says. It may wait.
func PrefersDark() bool {
	const read, preferDark = "org.freedesktop.portal.Settings.Read", uint32(1)
	ctx, cancel := context.WithTimeout(context.Background(), busWait)
	defer cancel()
	bus, err := connect(ctx)
	if err != nil {
		return false
	}
	portal := bus.Object(portalName, portalPath)
	answer := portal.CallWithContext(ctx, read, 0, "org.freedesktop.appearance", "color-scheme")
	var scheme dbus.Variant
	if answer.Store(&scheme) != nil {
		return false
	}
	// The portal's Read method wraps its answer in a second variant.
	if inner, wrapped := scheme.Value().(dbus.Variant); wrapped {
		scheme = inner
	}
	return scheme.Value() == preferDark
}
