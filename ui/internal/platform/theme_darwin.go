package platform

import (
	"os/exec"
	"strings"
)

// PrefersDark reports whether the desktop is set to dark. In light mode the setting does not exist.
func PrefersDark() bool {
	style, _ := exec.Command("/usr/bin/defaults", "read", "-g", "AppleInterfaceStyle").Output()
	return strings.HasPrefix(string(style), "Dark")
}
