package platform

import (
	"archive/zip"
	"cmp"
	"context"
	"fmt"
	"io"
	"path"
	"regexp"
	"time"

	"krinkle/render/export"
)

// fileEnding matches the end of the name of a job's first file: its number, if it has one, and its extension.
var fileEnding = regexp.MustCompile(`(-0001)?\.[^.]*$`)

// writeDownload writes a job's file, or a ZIP of its files if it has several. A browser drops some of many downloads
// without a word: Chromium delivers ten, and Safari is reported to keep only the last.
func writeDownload(ctx context.Context, job *export.Job, to io.Writer, progress func(float64)) (Saved, error) {
	if len(job.Paths) == 1 {
		err := job.Stream(ctx, func(int) io.Writer { return to }, progress)
		return savedBy(job), err
	}
	archive := zip.NewWriter(to)
	var errEntry error
	open := func(file int) io.Writer {
		header := &zip.FileHeader{Name: path.Base(job.Paths[file]), Method: zip.Deflate, Modified: time.Now()}
		entry, err := archive.CreateHeader(header)
		if err != nil {
			errEntry = err
			return io.Discard
		}
		return entry
	}
	err := job.Stream(ctx, open, progress)
	saved := savedBy(job)
	saved.Paths = []string{fileEnding.ReplaceAllString(job.Paths[0], ".zip")}
	saved.Summary = fmt.Sprintf("%d files in one ZIP; %s", len(job.Paths), job.Summary)
	return saved, cmp.Or(err, errEntry, archive.Close())
}
