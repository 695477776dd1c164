package avl_test

import (
	"slices"
	"testing"

	"avllab/avl"
	"avllab/avl/family"
)

func TestExpectChangesNoStep(t *testing.T) {
	for rule := avl.AVL; rule <= avl.RedBlack; rule++ {
		random := family.Rand(uint64(rule))
		var trees [2]*avl.Tree[int]
		var steps [2][]avl.Step
		for i := range trees {
			trees[i] = avl.New[int](avl.Options{Rule: rule})
			trees[i].Trace(func(step avl.Step, _ int) { steps[i] = append(steps[i], step) })
		}
		for range 5000 {
			// The way is right at first, and then stops short, goes astray or runs past the leaves.
			key := random.IntN(200)
			way, _ := trees[0].Locate(key)
			way = way.Prefix(max(0, way.Len()-random.IntN(3)))
			for range []int{0, 0, 2, 63 - way.Len()}[random.IntN(4)] {
				way = way.To(avl.Side(random.IntN(2)))
			}
			trees[0].Expect(way)
			op := []func(*avl.Tree[int], int) bool{(*avl.Tree[int]).Insert, (*avl.Tree[int]).Delete, (*avl.Tree[int]).Find}[random.IntN(3)]
			if op(trees[0], key) != op(trees[1], key) {
				t.Fatalf("%v: the answer for %d differs when %q is expected", rule, key, way)
			}
		}
		if !slices.Equal(steps[0], steps[1]) || trees[0].Cost() != trees[1].Cost() {
			t.Errorf("%v: the steps differ", rule)
		}
	}
}
