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

// maxLink is the most bytes in the part of a link that holds a scene. A scene needs under 2,000.
const maxLink = 8192

// Window returns the scene on which a window opens.
func Window() Scene {
	s := Default()
	s.View = Overview
	s.Spiral = true
	return s
}

// Link returns the end of a link to a valid scene, as in "#5/13&t=4&color=row": the fraction,
// and the options in which it differs from [Window].
func (s Scene) Link() string {
	plain := strings.NewReplacer("%2C", ",", "%2F", "/", "%3A", ":")
	link := "#" + s.Fraction().String()
	for _, o := range Options() {
		if value := o.Get(s); value != o.Get(Window()) {
			link += "&" + o.Name + "=" + plain.Replace(url.QueryEscape(value))
		}
	}
	return link
}

// IsLink reports whether a text is meant as a link: an address, or the end of one.
func IsLink(text string) bool { return linkStart.MatchString(text) }

// An address may stand in angle brackets, and may lack its scheme if a fraction follows the #.
var linkStart = regexp.MustCompile(`^\s*<?(?i:(https?|file)://|#\d|[\w.:-]+/[^#\s]*#\d+(/|%2f)\d+(&|%26|>?\s*$))`)

// asWritten undoes what prose, HTML and mail programs do to the end of a link.
func asWritten(end string) string {
	end = strings.TrimRight(end, ">.,;")
	if !strings.Contains(end, "&") && strings.Contains(end, "%26") {
		if once, err := url.PathUnescape(end); err == nil {
			end = once
		}
	}
	return strings.ReplaceAll(end, "&amp;", "&")
}

// FromLink returns the valid scene in the text of a link. It fetches nothing.
func FromLink(link string) (Scene, error) {
	_, end, _ := strings.Cut(strings.TrimSpace(link), "#")
	switch {
	case end == "":
		return Window(), errors.New("the link holds no scene: copy all of it, with the part after #")
	case len(end) > maxLink:
		return Window(), fmt.Errorf("the link is too long: a scene takes at most %d characters", maxLink)
	}
	s, err := fromLinkEnd(asWritten(end))
	if err != nil {
		return Window(), fmt.Errorf("the link is damaged: %w", err)
	}
	return s, nil
}

func fromLinkEnd(end string) (s Scene, err error) {
	fraction, rest, _ := strings.Cut(end, "&")
	fraction, errFraction := url.QueryUnescape(fraction)
	query, errQuery := url.ParseQuery(rest)
	if err := cmp.Or(errFraction, errQuery); err != nil {
		return s, err
	}
	values := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		if !slices.ContainsFunc(Options(), func(o Option) bool { return o.Name == name }) || len(query[name]) > 1 {
			return s, fmt.Errorf("%.40q is no option, or is given twice", name)
		}
		values[name] = query.Get(name)
	}
	if s, err = Window().SelectText(fraction); err != nil {
		return s, err
	}
	if s, err = s.Apply(values); err != nil {
		return s, err
	}
	return s, s.Validate()
}
