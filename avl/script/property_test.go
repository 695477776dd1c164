package script_test

import (
	"flag"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"avllab/avl"
	"avllab/avl/anykey"
	"avllab/avl/script"
)

// check runs a property from a fixed seed, unless -rapid.seed gives another.
func check(t *testing.T, property func(*rapid.T)) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

func joined(parts *rapid.Generator[string], most int, separator string) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(parts, 0, most), func(s []string) string { return strings.Join(s, separator) })
}

var (
	awkward = rapid.SampledFrom([]string{
		"5", "05", "1e3", "-", ".", "..", ",", "000", " ", "a", "and", "clear", "insrt", "tree", "null", "sep", "=", "#", "#N/A", ":", ";",
		"(", ")", `"`, "'", "“", "’", `\`, "->", "\n", "\r", "\x00", "\x1a", "\u200b", "\ufeff", "\ufffd", "\u2028", "５", "，", "−", "ï»¿", "🌳",
	})
	texts   = rapid.Map(rapid.OneOf(joined(awkward, 4, ""), rapid.StringN(0, 64, -1)), anykey.Text)
	numbers = rapid.Map(rapid.Float64Range(-(1<<53), 1<<53), anykey.Number)

	statements = rapid.SampledFrom([]string{
		"1..9", "9..-3", "insert 2.5 7", "delete 1..9", "remove 3", "4", "find 4", `"5" "10"`, `add "1e99"`, `delete "5" "10"`, "insert a b", "delete a b",
		"clear", "rule wavl", "rule avl delete=predecessor", "rule red-black keys=text", "rule avl keys=numbers", "random 9 seed=3", "pairs 2",
		"expensive 4 type=random seed=5", "fibonacci 3", "perfect 2", "tree 2(1,)", `tree "9"("10",)`, "tree b:2(a:0,c:0)",
	})
	scripts = joined(statements, 5, "\n")
	starts  = []string{"", "expensive 4; find 1", "rule wavl; a b c", "rule red-black keys=text", "expensive 16"}
)

func TestAnyKeySurvivesSpelling(t *testing.T) {
	check(t, func(t *rapid.T) {
		for _, key := range rapid.SliceOfN(rapid.OneOf(texts, numbers), 20, 20).Draw(t, "keys") {
			for _, command := range []string{"", "insert ", "tree "} {
				tree := grown(t, command+script.Spell(key))
				if shape := tree.Shape(); shape.Len() != 1 || tree.Key(shape.Root()) != key {
					t.Fatalf("%q, spelt %s, came back as %s", key, script.Spell(key), form(tree))
				}
			}
		}
	})
}

func TestNumbersAreReadAsTheStandardLibraryReadsThem(t *testing.T) {
	printed := rapid.Custom(func(t *rapid.T) string {
		value := math.Float64frombits(rapid.Uint64Range(0, math.Float64bits(1<<53)).Draw(t, "bits"))
		if rapid.Bool().Draw(t, "everyday") {
			value = numbers.Draw(t, "number").Number
		}
		return strconv.FormatFloat(value, 'e', rapid.SampledFrom([]int{-1, 16, 18, 40}).Draw(t, "precision"), 64)
	})
	typed := rapid.StringMatching(`[-+]?[0-9]{1,18}(\.[0-9]{1,18})?([eE][-+]?[0-9]{1,3})?`)
	check(t, func(t *rapid.T) {
		for i := range 100 {
			source := [...]*rapid.Generator[string]{printed, typed}[i%2].Draw(t, "source")
			want, _ := strconv.ParseFloat(source, 64)
			got, _, err := done(source, script.Options{})
			if err == nil && got != anykey.Number(want).String() || err != nil && i%2 == 0 {
				t.Fatalf("%s: got %s, %v; want %v", source, got, err, want)
			}
		}
	})
}

func TestAnyTreeSurvivesSaving(t *testing.T) {
	check(t, func(t *rapid.T) {
		o := avl.Options{Rule: avl.Rule(rapid.IntRange(0, 2).Draw(t, "rule")), Predecessor: rapid.Bool().Draw(t, "predecessor")}
		keys := rapid.OneOf(rapid.SliceOf(texts), rapid.SliceOf(numbers)).Draw(t, "keys")
		tree := anykey.New(o)
		for _, key := range keys {
			tree.Do(anykey.Insert, key)
		}
		for _, key := range keys[:len(keys)/3] {
			tree.Do(anykey.Delete, key)
		}
		checkSaving(t, tree, rapid.SampledFrom(starts[:4]).Draw(t, "start"))
		if other := anykey.New(o); len(keys) > 0 && tree.Shape().Len() > 0 {
			if run(t, other, "tree "+notation(tree, true)); !sameTree(tree, other) {
				t.Fatalf("%s reads back as %s", form(tree), form(other))
			}
		}
	})
}

// sameTree compares two trees without the help of the code that writes them.
func sameTree(a, b *anykey.Tree) bool {
	list := func(tree *anykey.Tree) (all []any) {
		for _, n := range tree.Shape().Nodes(avl.PreOrder) {
			all = append(all, tree.Key(n), tree.Shape().Rank(n))
		}
		return all
	}
	return a.Options() == b.Options() && a.Kind() == b.Kind() && reflect.DeepEqual(list(a), list(b))
}

func checkSaving(t fataler, tree *anykey.Tree, start string) {
	saved, err := script.Save(tree)
	other := grown(t, start)
	if notices := run(t, other, saved).Notices; err != nil || !sameTree(tree, other) || len(notices) > 0 {
		t.Fatalf("%q reads back as %s, with %q, %v", saved, form(other), notices, err)
	}
}

// checkProgram holds a program to what is promised of every one: it does the same
// watched, unwatched and as its canonical text, and all or nothing.
func checkProgram(t fataler, p *script.Program, start string) {
	text := p.String()
	again := parse(t, text)
	if again.String() != text || again.Operations() != p.Operations() {
		t.Fatalf("%q reads back as %q", text, again)
	}
	plain, watched, canonical := grown(t, start), grown(t, start), grown(t, start)
	before := state(plain)
	var log []string
	result, err := p.Run(plain, script.Watcher{})
	watchedResult, watchedErr := p.Run(watched, logger(&log))
	canonicalResult, canonicalErr := again.Run(canonical, script.Watcher{})
	after := state(plain)
	switch {
	case state(watched) != after || !reflect.DeepEqual(result, watchedResult) || !reflect.DeepEqual(err, watchedErr):
		t.Fatalf("%q after %q differs when watched", text, start)
	case state(canonical) != after || canonicalResult.Cost != result.Cost || (err == nil) != (canonicalErr == nil):
		t.Fatalf("%q after %q differs from its source", text, start)
	case err != nil && (after != before || len(log) > 0):
		t.Fatalf("%q after %q failed, but left %s and reported %q", text, start, after, log)
	case plain.Shape().Violation() != avl.None:
		t.Fatalf("%q after %q breaks the rule", text, start)
	}
	checkSaving(t, plain, start)
}

func TestEveryProgramKeepsItsPromises(t *testing.T) {
	check(t, func(t *rapid.T) {
		source := scripts.Draw(t, "script")
		if p, err := script.Parse(source, script.Options{}); err == nil {
			for _, start := range starts {
				checkProgram(t, p, start)
			}
		}
	})
}

func TestCanonicalTextsJoin(t *testing.T) {
	check(t, func(t *rapid.T) {
		apart := grown(t, "")
		var history []string
		for _, source := range rapid.SliceOfN(statements, 1, 12).Draw(t, "scripts") {
			p, err := script.Parse(source, script.Options{Verb: anykey.Op(rapid.IntRange(0, 2).Draw(t, "verb"))})
			if err != nil {
				t.Fatal(err)
			}
			if _, err := p.Run(apart, script.Watcher{}); err == nil {
				history = append(history, p.String())
			}
		}
		if together := grown(t, strings.Join(history, "\n")); state(together) != state(apart) {
			t.Fatalf("%q gives %s, want %s", history, state(together), state(apart))
		}
	})
}

// An escape would make a quoted number text, in a share link or after Undo.
func TestPaddedQuotedNumbersStayOfEitherKind(t *testing.T) {
	for _, padding := range []string{" ", "\t", "\u00a0", "\u2000", "\ufeff", "\u200b", "\u202a", "\u00ad"} {
		for _, pattern := range []string{`insert "7_"`, `"_7", '8'`, `tree "7_"(,"_8")`} {
			source := strings.ReplaceAll(pattern, "_", padding)
			for _, start := range starts[:4] {
				checkProgram(t, parse(t, source), start)
			}
			tree := anykey.New(avl.Options{})
			if run(t, tree, parse(t, source).String()); tree.Kind() != anykey.Numbers {
				t.Errorf("%q is replayed as %s", source, form(tree))
			}
		}
	}
}
