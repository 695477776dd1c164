package avl_test

import (
	"runtime"
	"slices"
	"strconv"
	"testing"

	"avllab/avl"
	"avllab/avl/family"
)

// Each plan is the sizes that a tree reserves as it grows, of which the last is passed without asking.
var growthPlans = map[string][]int{
	"key by key":                {0},
	"at once":                   {30_000},
	"just under a page":         {4093},
	"exactly a page":            {4094},
	"just over a page":          {4095},
	"in batches":                {3000, 3000, 5000, 9000},
	"from pages to a new block": {5000, 5000, 50_000},
}

func grows[K int8 | int32 | float64 | string](t *testing.T, plan []int, key func(int32) K) {
	tree, numbers := avl.New[K](avl.Options{}), family.Shuffled(30_000, 1)
	var want []K
	for i, n := range plan {
		tree.Reserve(n)
		if i == len(plan)-1 {
			n = len(numbers)
		}
		for _, number := range numbers[:n] {
			tree.Insert(key(number))
			want = append(want, key(number))
		}
		numbers = numbers[n:]
	}
	slices.Sort(want)
	want = slices.Compact(want)

	clone := tree.Clone()
	for _, n := range tree.Nodes(avl.PreOrder) {
		if clone.Key(n) != tree.Key(n) || clone.Rank(n) != tree.Rank(n) {
			t.Fatalf("node %d is another in the clone", n)
		}
	}
	clone.DeleteAll(want[:len(want)/2])
	runtime.GC()
	if !slices.Equal(slices.Collect(tree.All()), want) || tree.Violation() != avl.None {
		t.Error("the tree has lost keys or balance")
	}
	if !slices.Equal(slices.Collect(clone.All()), want[len(want)/2:]) || clone.Violation() != avl.None {
		t.Error("the clone has lost keys or balance")
	}
}

func TestKeysOfAnySizeSurviveGrowth(t *testing.T) {
	for name, plan := range growthPlans {
		t.Run(name, func(t *testing.T) {
			grows(t, plan, func(n int32) int8 { return int8(n) })
			grows(t, plan, func(n int32) int32 { return n })
			grows(t, plan, func(n int32) float64 { return float64(n) })
			grows(t, plan, func(n int32) string { return strconv.Itoa(int(n)) })
		})
	}
}

func TestReservedRoomIsEnough(t *testing.T) {
	// The count includes what the runtime allocates now and then. A tree's own allocation shows in each of its twins.
	twins := []*avl.Tree[int]{avl.New[int](avl.Options{}), avl.New[int](avl.Options{}), avl.New[int](avl.Options{})}
	for _, n := range []int{1, 10, 5000, 5000, 100_000, 3} {
		var allocations []float64
		for _, tree := range twins {
			tree.Reserve(2 * n) // AllocsPerRun runs once more than it is asked to.
			allocations = append(allocations, testing.AllocsPerRun(1, func() {
				for range n {
					tree.Insert(tree.Len())
				}
			}))
		}
		if slices.Min(allocations) > 0 {
			t.Errorf("%v allocations with room for %d keys", allocations, n)
		}
	}
}

func TestForeignNodesPanic(t *testing.T) {
	const foreign = avl.Node(1 << 20)
	tree := family.Perfect(3).Build()
	builder := avl.NewBuilder[int](avl.Options{}, 1)
	for name, use := range map[string]func(){
		"Key":          func() { tree.Key(foreign) },
		"Child":        func() { _ = tree.Child(foreign, avl.Left) },
		"Rank":         func() { _ = tree.Rank(foreign) },
		"Builder.Node": func() { builder.Node(foreign, 1, 0, avl.None) },
		"Builder.Tree": func() { builder.Tree(foreign) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			use()
		})
	}
}
