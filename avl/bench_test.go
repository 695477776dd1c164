package avl_test

import (
	"testing"

	"avllab/avl"
	"avllab/avl/family"
)

func BenchmarkRandomKeys(b *testing.B) {
	const n = 500_000
	shuffled := func(seed uint64) (keys []float64) {
		for _, key := range family.Shuffled(n, seed) {
			keys = append(keys, float64(key))
		}
		return keys
	}
	inserted, deleted := shuffled(1), shuffled(2)
	for b.Loop() {
		tree := avl.New[float64](avl.Options{})
		tree.Reserve(n)
		tree.InsertAll(inserted)
		tree.DeleteAll(deleted)
	}
}

func BenchmarkPairs(b *testing.B) {
	tree := family.Expensive{Rank: 24}.Build()
	for b.Loop() {
		family.Pairs(tree, 500_000)
	}
}
