package family_test

import (
	"fmt"
	"slices"
	"testing"

	"avllab/avl"
	"avllab/avl/family"
)

type tree = avl.Tree[float64]

func same(a *tree, m avl.Node, b *tree, n avl.Node) bool {
	if m == avl.None || n == avl.None {
		return m == n
	}
	return a.Key(m) == b.Key(n) && a.Rank(m) == b.Rank(n) &&
		same(a, a.Child(m, avl.Left), b, b.Child(n, avl.Left)) && same(a, a.Child(m, avl.Right), b, b.Child(n, avl.Right))
}

// isExpensive follows the definition. B only has to be AVL, which the caller checks for the whole tree.
func isExpensive(t *tree, n avl.Node) bool {
	if t.Rank(n) < 2 {
		return t.Rank(n) == 0 || t.Child(n, avl.Left) != avl.None && t.Child(n, avl.Right) == avl.None
	}
	for side := avl.Left; side <= avl.Right; side++ {
		if y := t.Child(n, side); t.Diff(n, side.Other()) == 2 && t.Diff(y, side.Other()) == 2 {
			return isExpensive(t, t.Child(y, side)) && isExpensive(t, t.Child(n, side.Other()))
		}
	}
	return false
}

func TestTheorem2AndPeriod(t *testing.T) {
	for rank := range 17 {
		for _, types := range []string{"L", "R", "RLL", family.RandomTypes} {
			for _, middle := range []family.Middle{family.MinimalMiddle, family.PerfectMiddle, family.RandomMiddle} {
				checkPairs(t, family.Expensive{Rank: rank, Types: types, Middle: middle, Seed: uint64(rank)})
			}
		}
	}
}

func checkPairs(t *testing.T, e family.Expensive) {
	first, tr := e.Build(), e.Build()
	k, period := int64(e.Rank), 1<<(e.Rank/2)
	if tr.Rank(tr.Root()) != e.Rank || tr.Violation() != avl.None {
		t.Fatalf("%+v is no AVL tree of its rank", e)
	}
	for pair := 1; pair <= period; pair++ {
		if !isExpensive(tr, tr.Root()) {
			t.Fatalf("%+v is not expensive before pair %d", e, pair)
		}
		key := tr.Key(family.ShallowLeaf(&tr.Shape))
		tr.ResetCost()
		tr.Delete(key)
		if c := tr.Cost(); c != (avl.Cost{SingleRotations: k / 2, Demotions: k % 2, Comparisons: c.Comparisons}) || tr.Rank(tr.Root()) != e.Rank-1 {
			t.Fatalf("%+v: deletion %d cost %+v and left rank %d", e, pair, c, tr.Rank(tr.Root()))
		}
		tr.ResetCost()
		tr.Insert(key)
		if c := tr.Cost(); c != (avl.Cost{Promotions: k, Comparisons: c.Comparisons}) {
			t.Fatalf("%+v: insertion %d cost %+v", e, pair, c)
		}
		if back := same(tr, tr.Root(), first, first.Root()); back != (pair == period) {
			t.Fatalf("%+v: after %d of %d pairs, the first tree is back: %v", e, pair, period, back)
		}
	}
}

func TestTallMiddleStopsTheCascade(t *testing.T) {
	tr := family.Expensive{Rank: 8, Middle: family.TallMiddle}.Build()
	tr.Delete(tr.Key(family.ShallowLeaf(&tr.Shape)))
	if got := tr.Cost().Rotations(); got != 1 {
		t.Errorf("%d rotations", got)
	}
}

func TestSizes(t *testing.T) {
	for rank, want := range map[int]int{0: 1, 1: 2, 2: 4, 3: 7, 4: 12, 6: 33, 8: 88, 16: 4180, 24: 196_417, 32: 9_227_464} {
		if got := (family.Expensive{Rank: rank}).Size(1e7); got != want {
			t.Errorf("rank %d has %d nodes, want %d", rank, got, want)
		}
	}
	recipes := func(rank int) []family.Recipe {
		all := []family.Recipe{family.Fibonacci(rank), family.Perfect(rank), family.Random{Rank: rank, Seed: 3}}
		for middle := range family.TallMiddle + 1 {
			all = append(all, family.Expensive{Rank: rank, Types: family.RandomTypes, Middle: middle, Seed: 3})
		}
		return all
	}
	for rank := range 12 {
		for _, recipe := range recipes(rank) {
			tr, next := recipe.Build(), 1.0
			for key := range tr.All() {
				if key != next {
					t.Fatalf("%#v has key %v in place of %v", recipe, key, next)
				}
				next++
			}
			if n := tr.Len(); recipe.Size(n) != n || recipe.Size(n/2) != n/2+1 || int(next) != n+1 || tr.Rank(tr.Root()) != rank || tr.Violation() != avl.None {
				t.Errorf("%#v: size %d, built with %d nodes and rank %d", recipe, recipe.Size(1e7), n, tr.Rank(tr.Root()))
			}
		}
	}
	for _, rank := range []int{40, 64, 1 << 40} {
		for _, recipe := range recipes(rank) {
			if got := recipe.Size(1000); got != 1001 {
				t.Errorf("%#v: size %d", recipe, got)
			}
		}
	}
}

func TestNoShallowLeaf(t *testing.T) {
	for _, tr := range []*tree{avl.New[float64](avl.Options{}), family.Perfect(1).Build(), family.Perfect(3).Build()} {
		if leaf := family.ShallowLeaf(&tr.Shape); leaf != avl.None {
			t.Errorf("a perfect tree of %d nodes has the shallow leaf %v", tr.Len(), tr.Key(leaf))
		}
	}
}

type shape struct {
	left, right *shape
	rank        int
}

func (s *shape) rankOf() int {
	if s == nil {
		return -1
	}
	return s.rank
}

func (s *shape) build(b avl.Builder[float64], key *float64) avl.Node {
	if s == nil {
		return avl.None
	}
	left := s.left.build(b, key)
	*key++
	own := *key
	return b.Node(left, own, s.rank, s.right.build(b, key))
}

func TestTheorem1ForEveryShape(t *testing.T) {
	counts := []int{1, 1, 2, 1, 4, 6, 4, 17, 32, 44, 60, 70, 184, 476, 872}
	shapes := [][]*shape{{nil}}
	for n := 1; n <= 14; n++ {
		shapes = append(shapes, nil)
		for size := range n {
			for _, left := range shapes[size] {
				for _, right := range shapes[n-1-size] {
					if lean := left.rankOf() - right.rankOf(); lean >= -1 && lean <= 1 {
						shapes[n] = append(shapes[n], &shape{left, right, 1 + max(left.rankOf(), right.rankOf())})
					}
				}
			}
		}
		if len(shapes[n]) != counts[n] {
			t.Fatalf("%d shapes of %d nodes, want %d", len(shapes[n]), n, counts[n])
		}
		for i, s := range shapes[n] {
			b := avl.NewBuilder[float64](avl.Options{}, n)
			checkBuildOrder(t, fmt.Sprint("shape ", i, " of ", n), b.Tree(s.build(b, new(float64))))
		}
	}
}

func TestTheorem1ForLargeTrees(t *testing.T) {
	checkBuildOrder(t, "the empty tree", avl.New[float64](avl.Options{}))
	for seed := range uint64(10) {
		checkBuildOrder(t, fmt.Sprint("random shape, seed ", seed), family.Random{Rank: 17, Seed: seed}.Build())
		grown := avl.New[float64](avl.Options{})
		for _, key := range family.Shuffled(10_000, seed) {
			grown.Insert(float64(key))
		}
		checkBuildOrder(t, fmt.Sprint("random insertions, seed ", seed), grown)
	}
}

func checkBuildOrder(t *testing.T, name string, want *tree) {
	got := avl.New[float64](avl.Options{})
	for _, n := range family.BuildOrder(&want.Shape) {
		got.Insert(want.Key(n))
	}
	if got.Cost().Rotations() != 0 || !same(got, got.Root(), want, want.Root()) {
		t.Fatalf("%s: another tree, or %d rotations", name, got.Cost().Rotations())
	}
}

func ExampleShallowLeaf() {
	t := family.Expensive{Rank: 20}.Build()
	t.Delete(t.Key(family.ShallowLeaf(&t.Shape)))
	fmt.Println(t.Cost().Rotations(), "rotations")
	// Output: 10 rotations
}

func TestPairsAreDeletionsAndInsertions(t *testing.T) {
	recipes := []family.Recipe{
		family.Expensive{Rank: 10}, family.Expensive{Rank: 9, Types: family.RandomTypes, Middle: family.RandomMiddle, Seed: 3},
		family.Expensive{Rank: 6, Middle: family.TallMiddle}, family.Fibonacci(7), family.Perfect(0), family.Perfect(3),
	}
	for _, recipe := range recipes {
		together, singly := recipe.Build(), recipe.Build()
		want := 0
		for ; want < 100 && family.ShallowLeaf(&singly.Shape) != avl.None; want++ {
			key := singly.Key(family.ShallowLeaf(&singly.Shape))
			singly.Delete(key)
			singly.Insert(key)
		}
		done := family.Pairs(together, 100)
		if done != want || together.Cost() != singly.Cost() || !slices.Equal(together.Nodes(avl.PreOrder), singly.Nodes(avl.PreOrder)) {
			t.Errorf("%#v: %d pairs cost %+v; want %d and %+v", recipe, done, together.Cost(), want, singly.Cost())
		}
	}
}
