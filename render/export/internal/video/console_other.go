//go:build !windows && !js

package video

import "syscall"

func withoutConsole() *syscall.SysProcAttr { return nil }
