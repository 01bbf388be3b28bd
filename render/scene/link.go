package scene

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// maxLink limits the bytes in the part of a link that holds a scene. A scene needs under 2,000.
const maxLink = 8192

// Window returns the scene on which a window opens.
func Window() Scene {
	s := Default()
	s.View = Overview
	s.Spiral = true
	return s
}

// Link returns the URL fragment of a link to a valid scene, as in "#5/13&t=4&color=row": the fraction,
// and the options in which it differs from [Window].
func (s Scene) Link() string {
	unescape := strings.NewReplacer("%2C", ",", "%2F", "/", "%3A", ":")
	link := "#" + s.Fraction().String()
	for _, o := range options() {
		if value := o.Get(s); value != o.Get(Window()) {
			link += "&" + o.Name + "=" + unescape.Replace(url.QueryEscape(value))
		}
	}
	return link
}

// IsLink reports whether a text is meant as a link: a URL, or only its fragment.
func IsLink(text string) bool { return linkStart.MatchString(trimLink(text)) }

// linkStart matches the start of a link. A URL may lack its scheme if a fraction follows the #.
var linkStart = regexp.MustCompile(`^(?i:(https?|file)://|#\d|[\w.:-]+/[^#\s]*#\d+(/|%2f)\d+(&|%26|$))`)

var markdownLink = regexp.MustCompile(`^\[.*\]\(\s*(\S+?)(?:\s+"[^"]*")?\s*\)[.,;:!?]*$`)

// trimLink returns an address without what prose, Markdown or a mail scanner has put round it.
func trimLink(text string) string {
	const opening, closing, maxWrappers = "<(\"'“”„‘’«»`* \t\r\n", ">\"'“”‘’«»`*.,;:!? \t\r\n", 4
	text = strings.TrimSpace(text)
	if match := markdownLink.FindStringSubmatch(text); match != nil {
		text = match[1]
	}
	text = strings.TrimRight(strings.TrimLeft(text, opening), closing)
	// A closing bracket stays if it was opened within the link, as in rgb(1,2,3).
	for strings.HasSuffix(text, ")") && strings.Count(text, ")") > strings.Count(text, "(") {
		text = strings.TrimRight(strings.TrimSuffix(text, ")"), closing)
	}
	for i := 0; i < maxWrappers && !strings.Contains(text, "#"); i++ {
		text = cmp.Or(wrappedAddress(text), text)
	}
	return text
}

// wrappedAddress returns the first link among the query values of an address, or "".
func wrappedAddress(address string) string {
	_, query, _ := strings.Cut(address, "?")
	for pair := range strings.SplitSeq(query, "&") {
		_, value, _ := strings.Cut(pair, "=")
		if inner, err := url.PathUnescape(value); err == nil && linkStart.MatchString(inner) {
			return inner
		}
	}
	return ""
}

// unescapeFragment undoes what HTML and mail programs do to a link's fragment.
func unescapeFragment(fragment string) string {
	if !strings.Contains(fragment, "&") && strings.Contains(fragment, "%26") {
		if once, err := url.PathUnescape(fragment); err == nil {
			fragment = once
		}
	}
	return strings.ReplaceAll(fragment, "&amp;", "&")
}

// FromLink returns the valid scene in the text of a link. It fetches nothing.
func FromLink(link string) (Scene, error) {
	_, fragment, _ := strings.Cut(trimLink(link), "#")
	switch {
	case fragment == "":
		return Window(), errors.New("the link holds no scene: copy all of it, with the part after #")
	case len(fragment) > maxLink:
		return Window(), fmt.Errorf("the link is too long: a scene takes at most %d characters", maxLink)
	}
	s, err := fromFragment(unescapeFragment(fragment))
	if err != nil {
		return Window(), fmt.Errorf("the link is damaged: %w", err)
	}
	return s, nil
}

func fromFragment(fragment string) (s Scene, err error) {
	fraction, rest, _ := strings.Cut(fragment, "&")
	fraction, errFraction := url.QueryUnescape(fraction)
	query, errQuery := url.ParseQuery(rest)
	if err := cmp.Or(errFraction, errQuery); err != nil {
		return s, err
	}
	last := rest[strings.LastIndex(rest, "&")+1:]
	name, value, _ := strings.Cut(last, "=")
	if last != "" && (name == last || value == "" && Window().Value(name) != "") {
		return s, fmt.Errorf("it is cut off at %.40q: copy all of it", "&"+last)
	}
	values := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		if optionNamed(name) == nil || len(query[name]) > 1 {
			return s, fmt.Errorf("%.40q is no option, or is given twice", name)
		}
		values[name] = query.Get(name)
	}
	return Window().with(fraction, values)
}
