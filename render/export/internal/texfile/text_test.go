package texfile

import "testing"

func TestTextStaysTextAndNumbersBecomeMathematics(t *testing.T) {
	for text, want := range map[string]string{
		`\input{x} 50% & #_`: `\textbackslash{}input\{x\} $50$\% \& \#\_`,
		"variant m₂":         `variant $m_{2}$`,
		"+12° or −3/8":       `$+12^\circ $ or $-3/8$`,
		"^^5c 雪":             `\textasciicircum{}\textasciicircum{}$5$c $?$`,
	} {
		if got := prose(text); got != want {
			t.Errorf("%q is set as %q, want %q", text, got, want)
		}
	}
	if got, want := mathematics(`3⁻¹ mod 8 \end}`), `3^{-1} \bmod  8 ?end?`; got != want {
		t.Errorf("a formula is %q, want %q", got, want)
	}
}
