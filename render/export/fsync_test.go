package export

import (
	"io/fs"
	"syscall"
	"testing"
)

func TestOnlyAMissingFsyncIsForgiven(t *testing.T) {
	for errno, forgiven := range map[syscall.Errno]bool{
		syscall.EINVAL: true, syscall.ENOTSUP: true, syscall.ENOSYS: true, syscall.EIO: false, syscall.ENOSPC: false,
	} {
		if err := unlessUnsupported(&fs.PathError{Op: "sync", Err: errno}); (err == nil) != forgiven {
			t.Errorf("%v gives %v", errno, err)
		}
	}
}
