// Package colortext reads colours as people type and paste them.
package colortext

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/lucasb-eyer/go-colorful"
	"golang.org/x/image/colornames"
)

// wrapping is the characters that surround a colour in source code, or that a shell leaves behind.
const wrapping = " \t\r\n'\"`‘’“”[]"

var (
	hexForm  = regexp.MustCompile(`^(?:#|0x)?([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$`)
	callForm = regexp.MustCompile(`(rgb|hsl|oklch)a?\(([^()]*)\)`)
	// A coolors.co URL lists its colours in its last path segment. The URL is never fetched.
	urlForm = regexp.MustCompile(`^(?:https?://)?(?:www\.)?coolors\.co/(?:[\w-]+/)*([0-9a-f-]+)/?(?:[?#].*)?$`)
)

// ErrTransparent is wrapped by the error for a colour that is wholly transparent.
var ErrTransparent = errors.New("is transparent, which only a background can be: use an opaque colour")

// clean lowers the case, unwraps the text, and turns each rgb(…), hsl(…) and oklch(…) into hex.
func clean(text string) string {
	return callForm.ReplaceAllStringFunc(strings.Trim(strings.ToLower(text), wrapping), func(call string) string {
		match := callForm.FindStringSubmatch(call)
		if c, ok := fromCall(match[1], match[2]); ok {
			return c.Clamped().Hex()
		}
		return call
	})
}

// fromCall evaluates a CSS colour function, such as rgb. It fails unless the colour is valid and opaque.
func fromCall(function, arguments string) (c colorful.Color, ok bool) {
	args := strings.FieldsFunc(arguments, func(r rune) bool { return r == ',' || r == '/' || unicode.IsSpace(r) })
	ok = len(args) == 3 || len(args) == 4
	// channel reads a number from 0 to full, or a percentage of full.
	channel := func(i int, full float64) float64 {
		digits, percent := strings.CutSuffix(args[i], "%")
		x, err := strconv.ParseFloat(digits, 64)
		if percent {
			x *= full / 100
		}
		ok = ok && err == nil && x >= 0 && x <= full
		return x
	}
	hue := func(i int) float64 {
		x, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSuffix(args[i], "deg"), "°"), 64)
		ok = ok && err == nil && math.Abs(x) < 1e6
		return x - 360*math.Floor(x/360)
	}
	switch {
	case !ok || len(args) == 4 && channel(3, 1) != 1:
		return c, false
	case function == "rgb":
		c = colorful.Color{R: channel(0, 255) / 255, G: channel(1, 255) / 255, B: channel(2, 255) / 255}
	case function == "hsl":
		c = colorful.Hsl(hue(0), channel(1, 100)/100, channel(2, 100)/100)
	default:
		c = colorful.OkLch(channel(0, 1), channel(1, 0.4), hue(2))
	}
	return c, ok
}

func named(name string) (color.RGBA, bool) {
	if name == "rebeccapurple" { // the only CSS colour name that SVG lacks
		return color.RGBA{R: 0x66, G: 0x33, B: 0x99, A: 255}, true
	}
	c, ok := colornames.Map[name]
	return c, ok
}

func withoutSpaces(text string) string { return strings.Join(strings.Fields(text), "") }

// One parses one colour, and returns it as #rgb or #rrggbb. It accepts hex digits with or without the # and an opaque
// alpha, rgb(), hsl(), oklch(), and the CSS colour names.
func One(text string) (string, error) {
	word := withoutSpaces(clean(text))
	if c, ok := named(word); ok {
		return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B), nil
	}
	if word == "transparent" || word == "none" {
		return "", fmt.Errorf("%q %w", word, ErrTransparent)
	}
	match := hexForm.FindStringSubmatch(word)
	if match == nil {
		return "", fmt.Errorf("%.40q is not a colour: use #rrggbb, such as \"#285ac8\", or a CSS name", text)
	}
	digits := match[1]
	if len(digits)%3 == 0 {
		return "#" + digits, nil
	}
	opaque, alpha := digits[:len(digits)/4*3], digits[len(digits)/4*3:]
	switch alpha {
	case "f", "ff":
		return "#" + opaque, nil
	case "0", "00":
		return "", fmt.Errorf("%q %w", word, ErrTransparent)
	}
	return "", fmt.Errorf("%q is not opaque: use #%s", word, opaque)
}

// List parses several colours, each as [One] does. They may be separated by commas, semicolons, spaces or hyphens, or
// be given as a URL of the palette site coolors.co.
func List(text string) ([]string, error) {
	list := clean(text)
	if match := urlForm.FindStringSubmatch(list); match != nil {
		list = match[1]
	}
	var colors []string
	for item := range strings.FieldsFuncSeq(list, func(r rune) bool { return strings.ContainsRune(",;、\n", r) }) {
		for _, word := range words(item) {
			c, err := One(word)
			if err != nil {
				return nil, err
			}
			colors = append(colors, c)
		}
	}
	if len(colors) == 0 {
		return nil, errors.New("there are no colours: use #rrggbb, between commas")
	}
	return colors, nil
}

// words splits an item of a list, unless it is one colour with spaces in it, as
// "light blue" and "#26 46 53" are.
func words(item string) []string {
	joined := withoutSpaces(item)
	_, isName := named(joined)
	if isName || strings.HasPrefix(joined, "#") && hexForm.MatchString(joined) {
		return []string{joined}
	}
	return strings.FieldsFunc(item, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || strings.ContainsRune(wrapping, r)
	})
}
