package family

import (
	"math"

	"avllab/avl"
)

// ShallowLeaf returns the leaf that the 2-children lead to from the root of an
// AVL tree. If they lead to a unary node, it is that node's child. If they lead
// to any other node, or the tree is empty, there is none.
func ShallowLeaf(t *avl.Shape) avl.Node { return new(descent).shallowLeaf(t) }

// Pairs deletes the shallow leaf and inserts its key again, n times or until the
// tree has none. It returns how many pairs it did.
func Pairs(t *avl.Tree[float64], n int) (done int) {
	var d descent
	for ; done < n; done++ {
		leaf := d.shallowLeaf(&t.Shape)
		if leaf == avl.None {
			break
		}
		key := t.Key(leaf)
		t.Expect(d.way)
		t.Delete(key)
		t.Expect(d.wayAfter)
		t.Insert(key)
	}
	return done
}

// A descent remembers how it last went down the 2-children.
type descent struct {
	// sides is indexed by the 2-child's rank. In an expensive tree they count in
	// binary from pair to pair, so trying the same side first is mostly right.
	sides [math.MaxInt8]avl.Side
	// wayAfter is what becomes of way in an expensive tree once the leaf is
	// deleted: each rotation repeats one turn.
	way, wayAfter avl.Path
}

func (d *descent) shallowLeaf(t *avl.Shape) avl.Node {
	var way, wayAfter avl.Path
	n := t.Root()
	for rank := t.Rank(n) - 2; rank >= 0; rank -= 2 {
		side := d.sides[rank]
		next := t.Child(n, side)
		if t.Rank(next) != rank {
			side, d.sides[rank] = side.Other(), side.Other()
			if next = t.Child(n, side); t.Rank(next) != rank {
				return avl.None
			}
		}
		n, way, wayAfter = next, way.To(side), wayAfter.To(side).To(side)
	}
	d.way, d.wayAfter = way, wayAfter

	switch left, right := t.Child(n, avl.Left), t.Child(n, avl.Right); {
	case left|right == avl.None:
		return n
	case left == avl.None || right == avl.None:
		return left | right
	}
	return avl.None
}
