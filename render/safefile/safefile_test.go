package safefile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"testing/fstest"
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

func TestABatchThatFailsLeavesEveryFileAsItWas(t *testing.T) {
	for _, replace := range []bool{false, true} {
		folder := t.TempDir()
		before := fstest.MapFS{"last/in the way": {}}
		if replace {
			before["first"] = &fstest.MapFile{Data: []byte("old")}
		}
		batch := Batch{Replace: replace}
		var err error
		for _, name := range []string{"first", "second", "last"} {
			write := func(w io.Writer) error {
				_, err := io.WriteString(w, "new")
				return err
			}
			err = errors.Join(err, batch.Add(filepath.Join(folder, name), write))
		}
		if err := errors.Join(err, os.CopyFS(folder, before)); err != nil {
			t.Fatal(err)
		}
		err = batch.Commit()
		batch.Discard()
		left, _ := os.ReadDir(folder)
		first, _ := os.ReadFile(filepath.Join(folder, "first"))
		if err == nil || len(left) != len(before) || replace && string(first) != "old" {
			t.Errorf("with Replace %t the error is %v, the folder holds %v, and the first file %q", replace, err, left, first)
		}
	}
}
