package scene_test

import (
	"strings"
	"testing"

	"krinkle/render/scene"
)

func TestPointsAreReadHoweverTheyAreWritten(t *testing.T) {
	const want = "0.3,0.1 0.7,-0.1"
	for _, text := range []string{
		want, "0.3, 0.1  0.7 ,−0.1", "(0.3, 0.1), (0.7, -0.1)", ".3,.1;.7,-1e-1", "0.3,0.1\n0.7,-0.1\n",
	} {
		s, err := scene.Default().Apply(map[string]string{"edge-points": text})
		if err != nil || s.EdgePoints != want || !s.Drawn() {
			t.Errorf("%q gives %q, %v", text, s.EdgePoints, err)
		}
	}
	for _, value := range []string{`[[0.3, 0.1], [0.7, -0.1]]`, `"` + want + `"`} {
		s, err := scene.Read(strings.NewReader(`{"version": 1, "scene": {"edge_points": ` + value + `}}`))
		if err != nil || s.EdgePoints != want || !s.Drawn() {
			t.Errorf("%s gives %q, %v", value, s.EdgePoints, err)
		}
	}
}

func TestDamagedPointsGetTheirCause(t *testing.T) {
	for text, want := range map[string]string{
		"0.3":                              "edge-points",
		"0.3,0.1,0.7":                      "edge-points",
		"0.3,NaN":                          "edge-points",
		"0.3,Inf":                          "edge-points",
		"0.3,1e999":                        "edge-points",
		"0.5,7":                            "too far",
		"0.0001,0 0.5,0.1":                 "too near",
		"0.5,0.1 0.5,0.1 0.5,0.1":          "three times",
		"0.7,0.2 0.5,0.4 0.3,0.2 0.8,-0.1": "cross itself",
		"0.5,0.3 0.5,0.3 0.5,0.6 0.5,0.6 0.5,0.4 0.5,0.4": "cross itself",
		strings.Repeat("0.2,0.1 0.3,0.1 ", 5000):          "at most 12",
	} {
		s, err := scene.Default().Apply(map[string]string{"edge-points": text})
		if err == nil {
			err = s.Validate()
		}
		if err == nil || !strings.Contains(err.Error(), want) || len(err.Error()) > 200 {
			t.Errorf("%.40q: %v, want %q", text, err, want)
		}
	}
	for _, value := range []string{
		`[[0.3]]`, `[0.3, 0.1]`, `[[0.3, null]]`, `[[1e999, 0]]`, `{"x": 1}`, `7`, `[[9, 9]]`,
	} {
		_, err := scene.Read(strings.NewReader(`{"version": 1, "scene": {"edge_points": ` + value + `}}`))
		if err == nil || !strings.Contains(err.Error(), "edge_points") {
			t.Errorf("%s: %v", value, err)
		}
	}
}

func TestADrawnAndColouredSceneSurvivesALinkAndAFile(t *testing.T) {
	s, err := scene.Default().WithWords("3/8 edge-points=0.3,0.1;0.3,0.1;0.7,-0.1 edge-height=-0.05 flex=-0.4 " +
		"deal=gradient vary=0.5 paint=3:red,0:navy color=distance from=2/7")
	if err != nil {
		t.Fatal(err)
	}
	linked, errLink := scene.FromLink("https://example.org/" + s.Link())
	filed, errFile := scene.Read(strings.NewReader(s.File()))
	if linked != s || filed != s {
		t.Errorf("the link gives %+v, %v, and the file %+v, %v", linked, errLink, filed, errFile)
	}
}
