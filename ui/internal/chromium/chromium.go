// Package chromium starts the browser for tests and benchmarks.
package chromium

import (
	"context"
	"time"

	"github.com/chromedp/chromedp"
)

// Start returns the context of a tab in a new browser, and the function that ends it.
// The browser may be run by root, has no GPU, and finds no host but this one.
func Start(ctx context.Context, more ...chromedp.ExecAllocatorOption) (tab context.Context, stop func()) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.NoSandbox,
		chromedp.Flag("enable-unsafe-swiftshader", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		// With these two flags, frames are composited off the page's thread, as they are with a GPU.
		chromedp.Flag("use-angle", "swiftshader"),
		chromedp.Flag("use-gl", "angle"),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Env("DISPLAY="), // WebGL would use an X display, and fail if its server had gone.
		chromedp.WSURLReadTimeout(2*time.Minute),
	)
	ctx, stop = chromedp.NewExecAllocator(ctx, append(options, more...)...)
	tab, _ = chromedp.NewContext(ctx)
	return tab, stop
}
