package script_test

import (
	"fmt"
	"strings"
	"testing"

	"avllab/avl/anykey"
	"avllab/avl/fault"
	"avllab/avl/script"
)

func nested(depth int) string { return strings.Repeat("[", depth) + "1" + strings.Repeat("]", depth) }

func chain(depth int) string {
	return "tree " + strings.Repeat("1(", depth) + "1" + strings.Repeat(",)", depth)
}

func TestLimitsAreRefusedBeforeMemoryIsTaken(t *testing.T) {
	for bound, sources := range map[fault.Bound][]string{
		fault.Nodes: {
			"1..1e15", "1..1e30", "1e400..0", "0..1e7", "random 10000001", "random 1e30", "1..6e6; insert 1..6e6", "1..1e8 eight",
			"expensive 33", "expensive 1000", "expensive 1e30", "expensive 30 middle=perfect", "expensive 30 middle=random",
			"expensive 1000 middle=random", "expensive 1000 what", "fibonacci 33", "perfect 23", "perfect 64", "expensive 32; 1..800000",
		},
		fault.Operations: {
			"pairs 1e30", "pairs 100000001", "delete 1..1e15", "find 0..2e8", "find 1..1e8 1..1e8 0", "find 1..2e8; pairs 1",
			strings.Repeat("expensive 32;", 22), strings.Repeat("expensive 24 middle=random;", 2000), strings.Repeat("1..1e7; clear;", 21),
		},
		fault.ScriptBytes: {strings.Repeat(" ", 10_000_001), strings.Repeat("é", 5_000_001)},
		fault.Nesting:     {nested(129), chain(129), strings.Repeat("(", 50_000), "tree " + strings.Repeat("(", 129)},
		fault.KeyLength:   {strings.Repeat("a", 65), "tree '" + strings.Repeat("🌳", 65) + "'", "5 " + strings.Repeat("a", 50_000)},
	} {
		for _, source := range sources {
			var err error
			bytes := allocated(func() { _, err = script.Parse(source, script.Options{}) })
			if err == nil {
				t.Errorf("%.60q was accepted", source)
			} else if e := refusal(t, err); e.Code != fault.Limit || e.Message != bound.Exceeded().Message || e.Line != 1 || bytes > 1e6 {
				t.Errorf("%.60q: got %v after %d bytes, want %v", source, err, bytes, bound.Exceeded())
			}
		}
	}
}

func TestWhatLiesJustUnderALimitIsRead(t *testing.T) {
	for source, operations := range map[string]int{
		"1..1e7":                             1e7,
		"random 1e7; clear; random 1e7":      2e7,
		"expensive 32; 1..772536":            772_536,
		"perfect 22; fibonacci 32":           0,
		"pairs 1e8":                          2e8,
		"find 1..2e8":                        2e8,
		strings.Repeat("expensive 32;", 21):  0,
		strings.Repeat(" ", 9_999_999) + "1": 1,
		nested(128):                          1,
		chain(128):                           0,
		strings.Repeat("🌳", 64):              1,
	} {
		if got := parse(t, source).Operations(); got != operations {
			t.Errorf("%.60q: %d operations, want %d", source, got, operations)
		}
	}
}

func TestTheLargestTreeFillsUpAndNoFurther(t *testing.T) {
	tree := grown(t, "expensive 32; -772535..0")
	if size := tree.Shape().Len(); size != fault.Nodes.Max {
		t.Fatalf("%d nodes", size)
	}
	// The limit is named, though the kind of key is wrong too.
	_, err := try(tree, "find a\ninsert 0.5", script.Watcher{})
	if e := refusal(t, err); e.Code != fault.Limit || e.Line != 2 {
		t.Errorf("got %v", err)
	}
	run(t, tree, "delete 1; clear; insert 1")
}

func TestSaveKeepsToTheLimits(t *testing.T) {
	tree := grown(t, "1..500000")
	saved, err := script.Save(tree)
	if err != nil || form(grown(t, saved)) != form(tree) {
		t.Errorf("500,000 nodes did not read back: %v", err)
	}
	run(t, tree, "0")
	if _, err := script.Save(tree); *refusal(t, err) != *fault.ListedNodes.Exceeded() {
		t.Errorf("500,001 nodes: %v", err)
	}

	run(t, tree, "clear")
	for i := range 30_000 {
		tree.Do(anykey.Insert, anykey.Text(fmt.Sprint(i, strings.Repeat("\x01", 59))))
	}
	if _, err := script.Save(tree); *refusal(t, err) != *fault.ScriptBytes.Exceeded() {
		t.Errorf("long keys: %v", err)
	}
}

// bulk returns scripts of about the given length, of each kind that can be long.
func bulk(t fataler, bytes int) map[string]string {
	repeat := func(pattern string) string {
		var b strings.Builder
		for i := 0; b.Len() < bytes-40; i++ {
			fmt.Fprintf(&b, pattern, i*7919%1_000_003)
		}
		return b.String()
	}
	return map[string]string{
		"row":        repeat("%d,"),
		"column":     "key\n" + repeat("%d\r\n"),
		"quoted":     repeat("\"%d\"\n"),
		"words":      repeat("k%d\n"),
		"statements": repeat("insert %d;"),
		"tree":       "tree " + notation(grown(t, fmt.Sprint("1..", bytes/10)), false),
	}
}

func TestParsingIsFrugal(t *testing.T) {
	for name, source := range bulk(t, 500_000) {
		allowed := 6 * len(source)
		if name == "statements" {
			allowed = 16 * len(source)
		}
		if bytes := allocated(func() { parse(t, source) }); bytes > uint64(allowed) {
			t.Errorf("%s: %d bytes for a script of %d", name, bytes, len(source))
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for _, bytes := range []int{1e6, 1e7} {
		for name, source := range bulk(b, bytes) {
			b.Run(fmt.Sprintf("%s/%dMB", name, bytes/1e6), func(b *testing.B) {
				b.SetBytes(int64(len(source)))
				b.ReportAllocs()
				for b.Loop() {
					parse(b, source)
				}
			})
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, source := range []string{"1..50000", "1..500000", "expensive 24; pairs 50000", "expensive 24; pairs 500000"} {
		b.Run(source, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				grown(b, source)
			}
		})
	}
}

func BenchmarkSave(b *testing.B) {
	for _, size := range []int{50_000, 500_000} {
		tree := grown(b, fmt.Sprint("1..", size))
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := script.Save(tree); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
