//go:build !linux && !windows && !darwin && !js

package platform

import (
	"context"
	"errors"
)

func hasDialog(context.Context) bool { return false }

func choose(context.Context, dialogRequest) (string, error) { return "", errors.ErrUnsupported }

// Alert has no way to reach the user here.
func Alert(string) error { return errors.ErrUnsupported }

// PrefersDark has no way to know here.
func PrefersDark() bool { return false }
