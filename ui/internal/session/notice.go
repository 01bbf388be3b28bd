package session

// Notice is a message that stands beside a control, or over the panes.
type Notice struct {
	// Text is plain, and not markup.
	Text string
	// Beside is the id of the control.
	Beside string
	Alert  bool
	// Seconds is how much longer it shows.
	Seconds float64
}

// NoticeSeconds is long enough to read any message.
const NoticeSeconds = 8

// Notice returns the last message.
func (s *Session) Notice() Notice { return s.notice }

// Post replaces the message.
func (s *Session) Post(n Notice) { s.notice = n }

// Tell shows some news.
func (s *Session) Tell(text string) { s.Post(Notice{Text: text, Seconds: NoticeSeconds}) }

// Complain shows an error beside a control.
func (s *Session) Complain(beside string, err error) {
	s.Post(Notice{Text: Words(err), Beside: beside, Alert: true, Seconds: NoticeSeconds})
}

// DismissAlert takes an error away, and reports whether there was one.
func (s *Session) DismissAlert() bool {
	was := s.notice.Alert
	if was {
		s.notice = Notice{}
	}
	return was
}
