package main

import (
	"bytes"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/spf13/pflag"

	"krinkle/render/export"
	"krinkle/render/scene"
)

var (
	long = flag.Bool("long", false, "combine flags for many minutes, and let each run go further")
	seed = flag.Uint64("seed", 1, "the seed for the random flags")
)

// extremes lists values for each flag: its limits, what lies just inside, and a few ordinary values.
func extremes() map[string][]string {
	all := map[string][]string{}
	for name, values := range map[string]string{
		"t": "2 3 10 100", "convention": "3,-2 2,1 5,-5 1000,0", "n": "25 23 2001 99991 100000", "sectors": "2 5 50",
		"middle": "HH KZZKKZ ZKZKZKZKZKZK", "morph": "-1 -0.9999 -0.5 0.001 0.999 1", "lower": "ZZC ZCKK CCCCZ",
		"upper": "CZZ KKCZ ZCCCC", "progress": "0 0.3 0.6", "cut-at": "1 7", "pair": "1/2 9999/10000",
		"tree": "1/10000:0.5:1:4 1/3:0:0", "detail": "0.5,-0.5,12 0,0,3", "outline": "0 0.0001 1 0.2mm",
		"outline-color": "red", "edge-height": "0 0.001 -0.1 0.5", "background": "none black",
		"rows": "1 2 200 1000000", "disc": "9 2000 100000", "center": "7e8,7e8 0.5,0 1e4,0", "span": "0.1 30 900 1e5 1e9",
		"rotate": "45 -1e6", "pin": "1,1 2e9,0", "size": "1x1 32768x1 1x32768 4000x3000 32768x32768 200x100 A0 1x5080mm",
		"edge-mm": "0.01 1 12 10000", "sheet": "1x1 300x200 5080x5080 100000x100000", "dxf": "12 2000",
		"from": "0/1 3/8 1/10000 617/1000", "frames": "2 2000",
		"bleed": "0.01 3 100", "fps": "1 29.97 60",
		"dpi": "1 300 9600", "pieces": "1 100 20000", "gap": "0.01 0.3 1000", "kerf": "0.01 0.2 1000",
		"thickness": "0.01 1000",

		"flex": "-0.999 0.4 0.999", "vary": "0.3 1", "paint": "0:red 99999:navy,1:white",
		"edge-points": "0.5,0.05 0.4,0.1;0.4,0.1;0.6,-0.1 -0.1,0.02;1.1,-0.02 0.5,1 0.5,1e-5", "delay": "2 1000",
	} {
		all[name] = strings.Fields(values)
	}
	for _, o := range scene.Options() {
		if o.Choices != nil {
			all[o.Name] = o.Choices
		}
	}
	for _, p := range scene.Presets() {
		all["preset"] = append(all["preset"], p.Name)
	}
	return all
}

// anyExport returns the arguments of a random export, without its file, and that file's extension.
func anyExport(t *testing.T, r *rand.Rand) (args []string, format string) {
	pick := func(words string) string { all := strings.Fields(words); return all[r.IntN(len(all))] }
	format = pick("png png png svg svg pdf tex dxf stl 3mf gif apng mp4 webm json")
	// Flags that most formats refuse come with those that take them, and seldom otherwise.
	chances := map[string]float64{"view": 0.4, "morph": 0.3, "edge": 0.3, "variant": 0.3, "offset": 0.3, "rows": 0.25,
		"span": 0.3, "size": 0.3, "color": 0.3, "labels": 0.15, "n": 0.04, "convention": 0.03, "sectors": 0.02}
	for name := range strings.FieldsSeq("edge-mm sheet cut tray dxf frames delay reverse loop lower upper edge-height") {
		chances[name] = 0.01
	}
	for name := range strings.FieldsSeq("trim pieces gap apart kerf thickness numbers fps bleed") {
		chances[name] = 0.01
	}
	given := map[string]string{}
	switch {
	case slices.Contains(export.FormatNamed(format).Purposes, export.ForFilm):
		given["view"] = pick("splice generation construction composition journey journey")
		chances["view"], chances["frames"], chances["size"] = 0, 0.3, 0.1
		chances["fps"] = 0.2
	case format != "png" && format != "json" && r.IntN(2) == 0:
		given["edge-mm"] = "12"
		chances["view"], chances["edge-mm"], chances["sheet"], chances["cut"] = 0.1, 0.5, 0.4, 0.3
		chances["gap"], chances["apart"], chances["kerf"], chances["numbers"] = 0.2, 0.1, 0.1, 0.2
		if r.IntN(2) == 0 {
			given["sheet"], given["trim"] = "300x200", "true"
		}
	}
	values := extremes()
	newExport().Flags().VisitAll(func(f *pflag.Flag) {
		chance, special := chances[f.Name]
		switch {
		case slices.Contains([]string{"output", "format", "force", "saved-settings"}, f.Name):
		case f.Value.Type() != "bool" && values[f.Name] == nil:
			t.Fatalf("--%s has no values to try", f.Name)
		case special && r.Float64() >= chance, !special && r.Float64() >= 0.08:
		case f.Value.Type() == "bool":
			given[f.Name] = "true"
		default:
			given[f.Name] = values[f.Name][r.IntN(len(values[f.Name]))]
		}
	})
	args = []string{"export", pick("0/1 1/2 1/3 3/8 3/8 37/100 1/100 381/1000 381/1000 999/1000 3001/10000 1/10000")}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		args = append(args, "--"+name+"="+given[name])
	}
	return args, format
}

// endedBySignal is the status of a run that a signal has ended.
const endedBySignal = -1

// ending is how a run of the program ended.
type ending struct {
	status                 int
	complaints             string
	megabytes              int64
	interrupted, overstays bool
}

// runFor runs the program in a folder, and interrupts it after some time.
func runFor(t *testing.T, folder string, limit time.Duration, args []string) (e ending) {
	soon := 2 * time.Minute // Only a run that hangs takes so long.
	if *long {
		soon = 5 * time.Second
	}
	var complaints bytes.Buffer
	cmd := exec.Command(os.Args[0], args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "KRINKLE_TEST_AS_PROGRAM=1"), &complaints
	cmd.Dir = folder
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	interrupt := time.AfterFunc(limit, func() { _ = cmd.Process.Signal(syscall.SIGTERM) })
	kill := time.AfterFunc(limit+soon, func() { _ = cmd.Process.Kill() })
	_ = cmd.Wait() // the status says how it ended
	e.interrupted, e.overstays = !interrupt.Stop(), !kill.Stop()
	e.status, e.complaints = cmd.ProcessState.ExitCode(), complaints.String()
	e.megabytes = cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss * 1024 / 1e6
	return e
}

func isTemporary(file os.DirEntry) bool { return strings.HasPrefix(file.Name(), ".") }

// fault says which promise a run has broken, if any.
func (e ending) fault(files []os.DirEntry) string {
	lines := strings.Split(strings.TrimSpace(e.complaints), "\n")
	last := lines[len(lines)-1]
	switch {
	case e.overstays:
		return "it did not stop"
	case e.megabytes > 1000:
		return fmt.Sprintf("it took %d MB", e.megabytes)
	case e.status == endedBySignal && len(files) > 0 && !slices.ContainsFunc(files, isTemporary):
		return "" // The signal came as it was ending.
	case e.status == 0 && (len(files) == 0 || isTemporary(files[0])):
		return "it left no file, or a temporary one"
	case e.status == 0:
		return ""
	case len(files) > 0:
		return "it failed, and left " + files[0].Name()
	case e.status == 2 && strings.HasPrefix(last, "krinkle: ") && strings.Count(last, ": ") >= 2:
		return ""
	case !e.interrupted || e.status != endedBySignal:
		return "it names no cause and mend"
	case *long && !strings.Contains(e.complaints, "Ctrl-C"):
		return "it was silent"
	}
	return ""
}

// A run may be interrupted at any point, and must then end cleanly. If the machine is so slow that too few runs end by
// themselves, the interrupted ones are given more time.
func TestAnyFlagsTogetherEndInAFileOrARefusal(t *testing.T) {
	runs, limit := 70, 700*time.Millisecond
	if *long {
		runs, limit = 600, 7*time.Second
	}
	r, statuses := rand.New(rand.NewPCG(*seed, 0)), map[int]int{}
	var waiting [][]string
	for range runs {
		args, format := anyExport(t, r)
		waiting = append(waiting, append(args, "-o", "a."+format))
	}
	enough := func() bool { return statuses[0] >= runs/10 && statuses[2] >= runs/10 }
	for ; !enough() && len(waiting) > 0 && !t.Failed(); limit *= 4 {
		waiting = slices.DeleteFunc(waiting, func(args []string) bool {
			folder := t.TempDir()
			e := runFor(t, folder, limit, args)
			files, _ := os.ReadDir(folder)
			if fault := e.fault(files); fault != "" {
				t.Errorf("krinkle %s: %s (status %d)\n%.600s", strings.Join(args, " "), fault, e.status, e.complaints)
			}
			statuses[e.status]++
			_ = os.RemoveAll(folder) // This cannot wait, since some files are gigabytes.
			return e.status != endedBySignal
		})
	}
	t.Logf("runs by their status: %v", statuses)
	if !enough() {
		t.Errorf("too few runs wrote a file, or were refused: %v", statuses)
	}
}
