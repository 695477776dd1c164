package script_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"avllab/avl"
	"avllab/avl/anykey"
	"avllab/avl/family"
	"avllab/avl/fault"
	"avllab/avl/script"
)

// form is everything about a tree but its counters.
func form(tree *anykey.Tree) string {
	return fmt.Sprint(tree.Options(), tree.Kind(), notation(tree, true))
}

func state(tree *anykey.Tree) string { return fmt.Sprint(form(tree), tree.Declared, tree.Cost()) }

// logger returns a watcher that writes down all it is told.
func logger(log *[]string) script.Watcher {
	note := func(values ...any) { *log = append(*log, strings.TrimSpace(fmt.Sprintln(values...))) }
	return script.Watcher{
		Before:   func(op anykey.Op, key anykey.Key) { note(op, key) },
		Step:     func(step avl.Step, key anykey.Key) { note(step.Kind, key) },
		After:    func(_ anykey.Op, _ anykey.Key, found bool) { note(found) },
		Replaced: func(r script.Replacement) { note(r.Text) },
	}
}

func allocated(f func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

func TestStatements(t *testing.T) {
	const plain = "rule avl delete=successor\n"
	for source, want := range map[string]string{
		"10 9 100":                              plain + "tree 10(9,100)\n",
		"tree 4(2(1,3),5)":                      plain + "tree 4(2(1,3),5)\n",
		"TREE: 4 (\n 2(1, ), # left\n 5(,)\n).": plain + "tree 4(2(1,),5)\n",
		"tree １（，２）":                            plain + "tree 1(,2)\n",
		"tree 2(1,000002.5)":                    plain + "tree 2(1,2.5)\n",
		`tree "10"("9",)`:                       plain + "tree 10(9,)\n",
		`a; tree "9"("10",)`:                    "rule avl delete=successor keys=text\n" + `tree "9"("10",)` + "\n",
		"1; tree find(add,)":                    "rule avl delete=successor keys=text\n" + `tree "find"("add",)` + "\n",
		"\uffff 🌳 Z":                            "rule avl delete=successor keys=text\ntree \uffff(Z,🌳)\n",
		"expensive 2":                           plain + "tree 3(2(1,),4)\n",
		"Expensive(2, TYPE = r)":                plain + "tree 2(1,3(,4))\n",
		"fibonacci 2":                           plain + "tree 3(2(1,),4)\n",
		"perfect 1; 4":                          plain + "tree 2(1,3(,4))\n",
		"expensive 2; pairs 1":                  plain + "tree 2(1,3(,4))\n",
		"tree c(b(a,),d); pairs 1":              "rule avl delete=successor keys=text\ntree b(a,c(,d))\n",
		"1 2; clear":                            plain,
		"a; delete a; insert 1":                 plain + "tree 1\n",
		"1..3; delete 2":                        plain + "tree 3(1,)\n",

		"rule avl delete=predecessor; 1..3; delete 2":        "rule avl delete=predecessor\ntree 1(,3)\n",
		"rule avl delete=predecessor; 1; Rule Red-Black":     "rule red-black delete=predecessor\n",
		"rule wavl; tree 4:2(2:0,5:0)":                       "rule wavl delete=successor\ntree 4:2(2:0,5:0)\n",
		"rule wavl delete=predecessor; fibonacci 1":          "rule wavl delete=predecessor\ntree 2:1(1:0,)\n",
		"rule red-black; expensive 2":                        "rule red-black delete=successor\ntree 3:1(2:0(1:0,),4:0)\n",
		"rule red-black delete=predecessor; tree b(a,)":      "rule red-black delete=predecessor keys=text\ntree b:0(a:0,)\n",
		"rule avl keys=text; a; clear":                       "rule avl delete=successor keys=text\n",
		"rule avl keys=text; perfect 0; clear":               plain,
		"rule avl keys=numbers; perfect 0; clear":            "rule avl delete=successor keys=numbers\n",
		"rule avl keys=numbers; tree a; clear":               plain,
		`rule avl keys=text; rule avl; "5"`:                  plain + "tree 5\n",
		`rule avl keys=text; "9007199254740993" "1e3" " 05"`: "rule avl delete=successor keys=text\n" + `tree "1e3"(" 05","9007199254740993")` + "\n",
	} {
		if got, err := script.Save(grown(t, source)); got != want || err != nil {
			t.Errorf("%q: saved as %q, %v; want %q", source, got, err, want)
		}
	}
}

func TestOptionsReachTheFamilies(t *testing.T) {
	for source, recipe := range map[string]family.Recipe{
		"expensive 8 type=lrl middle=perfect":             family.Expensive{Rank: 8, Types: "LRL", Middle: family.PerfectMiddle},
		"expensive 6 middle=TALL":                         family.Expensive{Rank: 6, Middle: family.TallMiddle},
		"expensive 9 type=random middle=random":           family.Expensive{Rank: 9, Types: "random", Middle: family.RandomMiddle, Seed: 1},
		"expensive 9 seed=9007199254740992 middle=random": family.Expensive{Rank: 9, Middle: family.RandomMiddle, Seed: 1 << 53},
	} {
		if got, want := form(grown(t, source)), form(anykey.OfNumbers(recipe.Build())); got != want {
			t.Errorf("%q: got %s, want %s", source, got, want)
		}
	}
	if got, _, _ := done("random 20 seed=7", script.Options{}); "["+got+"]" != fmt.Sprint(family.Shuffled(20, 7)) {
		t.Errorf("random 20 seed=7 inserts %s", got)
	}
}

func TestAWatcherHearsEachThingOnce(t *testing.T) {
	var log []string
	tree := grown(t, "9")
	result, err := try(tree, "find 9; tree 2(1,); pairs 1; clear", logger(&log))
	want := []string{
		"find 9", "compare 9", "true",
		"A tree of rank 1, with 2 nodes.",
		"delete 1", "compare 2", "compare 1", "detach 1", "demote 2", "true",
		"insert 1", "compare 2", "attach 1", "promote 2", "false",
		"The tree is now empty.",
	}
	if run(t, tree, "1"); !slices.Equal(log, want) || err != nil {
		t.Errorf("heard %q, %v", log, err)
	}
	if cost := (avl.Cost{Promotions: 1, Demotions: 1, Comparisons: 4}); result.Cost != cost {
		t.Errorf("got %+v", result)
	}
}

func TestReplacements(t *testing.T) {
	for source, text := range map[string]string{
		"expensive 4":                 "An expensive tree of rank 4, with 12 nodes.",
		"expensive 2 middle=tall":     "A tree with tall middles of rank 2, with 5 nodes.",
		"perfect 0":                   "A perfect tree of rank 0, with 1 node.",
		"tree b(a,c)":                 "A tree of rank 1, with 3 nodes.",
		"rule wavl":                   "The tree is now empty, and keeps the wavl rule.",
		"rule red-black; fibonacci 3": "A Fibonacci tree of height 3, with 7 nodes, as a red-black tree.",
	} {
		tree := grown(t, "1 2 3")
		before := state(tree)
		var all []script.Replacement
		var became string
		_, err := try(tree, source+"; clear; 7", script.Watcher{Replaced: func(r script.Replacement) {
			if all = append(all, r); r.Text == text {
				became = state(tree)
			}
		}})
		if err != nil {
			t.Fatal(err)
		}
		r := all[len(all)-2]
		run(t, r.Build(), "clear")
		if r.Text != text || state(r.Build()) != became || r.Build().Cost() != (avl.Cost{}) || state(all[0].Old) != before {
			t.Errorf("%q: %q builds %s, want %s; the old tree is %s", source, r.Text, state(r.Build()), became, state(all[0].Old))
		}
	}
}

func TestAFailedScriptChangesAndReportsNothing(t *testing.T) {
	// The large trees are brought back by a journal, and the small ones from a copy.
	for _, start := range []string{"expensive 4; find 3", "expensive 18; find 3", "rule red-black; random 9000", "rule wavl; 1..20"} {
		for _, source := range []string{
			"delete 8 5 1; insert -1 -2 0.5; insert a",
			"insert -1; perfect 3; 99; pairs 1; clear; pairs 1",
			"delete 3; rule avl delete=predecessor keys=text; a; find 5",
			"delete 2; tree 1(2,3)",
			`insert 0; insert "1e99"`,
		} {
			var log []string
			for _, w := range []script.Watcher{{}, logger(&log)} {
				tree := grown(t, start)
				before := state(tree)
				if _, err := try(tree, source, w); err == nil || state(tree) != before {
					t.Errorf("%q after %q: %v, and the tree is the same: %t", source, start, err, state(tree) == before)
				}
				if run(t, tree, "0..30"); len(log) > 0 || tree.Shape().Violation() != avl.None {
					t.Errorf("%q after %q: heard %q, or left the tree unsound", source, start, log)
				}
			}
		}
	}
}

func TestPairsCanFailMidway(t *testing.T) {
	tree := grown(t, "tree 3(2(1,),6(4(,5),7))")
	before := state(tree)
	_, err := try(tree, "pairs 9", script.Watcher{})
	if e := refusal(t, err); e.Code != fault.Argument || !strings.HasPrefix(e.Message, "After 1 of the pairs") || state(tree) != before {
		t.Errorf("got %v and %s", err, state(tree))
	}
}

func TestAShortScriptDoesNotCopyALargeTree(t *testing.T) {
	tree := grown(t, "expensive 24")
	var log []string
	for _, w := range []script.Watcher{{}, logger(&log)} {
		var result script.Result
		bytes := allocated(func() { result, _ = try(tree, "pairs 1", w) })
		if result.Cost.Rotations() != 12 || bytes > 100_000 {
			t.Errorf("%d rotations took %d bytes", result.Cost.Rotations(), bytes)
		}
	}
}

func TestCanonicalText(t *testing.T) {
	for source, want := range map[string]string{
		"Title\n5;3 # c\n1..1e3":                    "insert 5 3 1..1000",
		"REMOVE 5;3; search(8); clear; 05":          "delete 5 3\nfind 8\nclear\ninsert 5",
		`"05","3"`:                                  `insert "05" "3"`,
		`'a b' "5" O'Brien "and"`:                   `insert "a b" "5" O'Brien "and"`,
		"random 5; pairs 2; perfect 3; fibonacci 4": "random 5 seed=1\npairs 2\nperfect 3\nfibonacci 4",
		"expensive 6 seed=4 middle=random type=lr":  "expensive 6 type=LR middle=random seed=4",
		"rule WAVL keys=text; tree b:1 (a:0, )":     "rule wavl keys=text\ntree b:1(a:0,)",
	} {
		if got := parse(t, source).String(); got != want {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}

func TestUsingOverridesRuleStatementsInACopy(t *testing.T) {
	p := parse(t, "rule wavl keys=numbers; 1..3")
	o := avl.Options{Rule: avl.RedBlack, Predecessor: true}
	using, tree := p.Using(o), grown(t, "")
	if _, err := using.Run(tree, script.Watcher{}); err != nil || tree.Options() != o || notation(tree, true) != "2:0(1:0,3:0)" {
		t.Errorf("got %s, %v", form(tree), err)
	}
	if using.String() != "rule red-black delete=predecessor keys=numbers\ninsert 1..3" || p.String() != "rule wavl keys=numbers\ninsert 1..3" {
		t.Errorf("the copy is %q and the original %q", using, p)
	}
}
