package avl

import "slices"

// InsertAll inserts each key in turn, with the steps and cost that Insert
// would have. On a large tree it is faster. It does not call Reserve.
func (t *Tree[K]) InsertAll(keys []K) {
	for group := range slices.Chunk(keys, lookahead) {
		ways := t.scout(group)
		for i, key := range group {
			t.Expect(ways[i])
			t.Insert(key)
		}
	}
}

// DeleteAll is to Delete as InsertAll is to Insert.
func (t *Tree[K]) DeleteAll(keys []K) {
	for group := range slices.Chunk(keys, lookahead) {
		ways := t.scout(group)
		for i, key := range group {
			t.Expect(ways[i])
			t.Delete(key)
		}
	}
}

const (
	lookahead = 16
	// cached is about the size up to which a tree stays in the processor's cache.
	cached = 1 << 15
)

// scout brings into the cache the nodes that a few keys will meet, and returns
// their ways down. One search waits for memory at every level. Several searches
// that go down in step, with no branch to mispredict, wait together.
func (t *Tree[K]) scout(group []K) (ways [lookahead]Path) {
	// Keys in order mostly follow each other's way down.
	if t.size < cached || len(group) < lookahead || slices.IsSorted(group) {
		return ways
	}
	keys := (*[lookahead]K)(group)
	var nodes [lookahead]Node
	for i := range nodes {
		nodes[i] = t.Root()
	}
	for going := anchor; going != None; {
		going = None
		for i := range lookahead {
			// Going right at an equal key leads on to its successor.
			e := t.entry(nodes[i])
			side := rightIf(e.key <= keys[i])
			ways[i], nodes[i] = ways[i].To(side), e.children[side]
			going |= nodes[i]
		}
	}
	return ways
}
