package script_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"testing"

	"avllab/avl"
	"avllab/avl/anykey"
	"avllab/avl/family"
	"avllab/avl/fault"
	"avllab/avl/script"
)

type fataler interface {
	Helper()
	Fatalf(string, ...any)
}

func try(tree *anykey.Tree, source string, w script.Watcher) (script.Result, error) {
	p, err := script.Parse(source, script.Options{})
	if err != nil {
		return script.Result{}, err
	}
	return p.Run(tree, w)
}

func run(t fataler, tree *anykey.Tree, source string) script.Result {
	t.Helper()
	result, err := try(tree, source, script.Watcher{})
	if err != nil {
		t.Fatalf("%.200q: %v", source, err)
	}
	return result
}

func grown(t fataler, source string) *anykey.Tree {
	t.Helper()
	tree := anykey.New(avl.Options{})
	run(t, tree, source)
	return tree
}

func refusal(t fataler, err error) *fault.Error {
	t.Helper()
	var refused *fault.Error
	if !errors.As(err, &refused) {
		t.Fatalf("got %v, want a refusal", err)
	}
	return refused
}

func vectors[T any](t *testing.T, name string) []T {
	data, err := os.ReadFile("../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	var file struct{ Cases []T }
	if err := json.Unmarshal(data, &file); err != nil || len(file.Cases) == 0 {
		t.Fatalf("%s has no cases: %v", name, err)
	}
	return file.Cases
}

func TestSequenceVectors(t *testing.T) {
	type sequence struct {
		Rule, DeleteUsing, Script, Tree string
		Rotations                       int64
	}
	for _, name := range []string{"rules.json", "mistakes.json"} {
		for i, c := range vectors[sequence](t, name) {
			tree := grown(t, fmt.Sprintf("rule %s delete=%s", c.Rule, c.DeleteUsing))
			cost := run(t, tree, c.Script).Cost
			if got := notation(tree, true); got != c.Tree || cost.Rotations() != c.Rotations {
				t.Errorf("%s case %d: got %s after %d rotations, want %s after %d", name, i, got, cost.Rotations(), c.Tree, c.Rotations)
			}
			if c.Tree != "" {
				if run(t, tree, "clear; tree "+c.Tree); notation(tree, true) != c.Tree {
					t.Errorf("%s case %d: the tree reads back as %s", name, i, notation(tree, true))
				}
			}
		}
	}
}

func TestExpensiveVectors(t *testing.T) {
	type pair struct {
		Leaf                             float64
		Rotations, Demotions, Promotions int64
		AfterDelete, AfterInsert         string
	}
	type expensive struct {
		Rank       int
		Tree       string
		BuildOrder []float64
		Pairs      []pair
	}
	for _, c := range vectors[expensive](t, "expensive.json") {
		tree := grown(t, fmt.Sprint("expensive ", c.Rank))
		if got := notation(tree, false); got != c.Tree {
			t.Fatalf("rank %d: got %s, want %s", c.Rank, got, c.Tree)
		}

		var order []float64
		written := grown(t, "tree "+c.Tree)
		for _, n := range family.BuildOrder(written.Shape()) {
			order = append(order, written.Key(n).Number)
		}
		built := grown(t, fmt.Sprint(c.BuildOrder))
		if !slices.Equal(order, c.BuildOrder) || notation(built, false) != c.Tree || built.Cost().Rotations() != 0 {
			t.Errorf("rank %d: build order %v gives %s", c.Rank, order, notation(built, false))
		}

		for i, want := range c.Pairs {
			var got pair
			result, err := try(tree, "pairs 1", script.Watcher{After: func(op anykey.Op, key anykey.Key, _ bool) {
				if op == anykey.Delete {
					got.Leaf, got.AfterDelete = key.Number, notation(tree, false)
				}
			}})
			got.Rotations, got.Demotions, got.Promotions = result.Cost.Rotations(), result.Cost.Demotions, result.Cost.Promotions
			if got.AfterInsert = notation(tree, false); err != nil || got != want {
				t.Errorf("rank %d, pair %d: got %+v, %v; want %+v", c.Rank, i, got, err, want)
			}
		}
		run(t, written, fmt.Sprint("pairs ", len(c.Pairs)))
		if got, want := notation(written, false), notation(tree, false); got != want {
			t.Errorf("rank %d: unwatched pairs give %s, want %s", c.Rank, got, want)
		}
	}
}
