package avl

// The names in the sketches are those of rule_avl.go, and g is the parent of p.
// A 0-child is red, so a change of rank recolours a node and both its children.

func redBlackAllows(t *Shape, n Node, side Side) bool {
	child, diff := t.Child(n, side), t.Diff(n, side)
	return diff == 1 || diff == 0 && t.Diff(child, Left) != 0 && t.Diff(child, Right) != 0
}

// redBlackInsert rebalances while x and p are both 0-children.
func redBlackInsert(t *Shape, depth uint8) {
	for ; depth > 1; depth -= 2 {
		at, above := t.path[depth].slot, t.path[depth-1].slot
		p, g, side := at.parent(), above.parent(), above.side()
		switch {
		case t.Diff(p, at.side()) != 0 || t.Diff(g, side) != 0:
			return

		//	      g               g
		//	   0 / \ 0         1 / \ 1
		//	    p   A    →      p   A
		//	 0 /             0 /
		//	  x               x
		case t.Diff(g, side.Other()) == 0:
			t.promote(g, RedBlackInsertPromote, depth-2, side)

		//	      g             p
		//	   0 / \ 1       0 / \ 0
		//	    p   B    →    x   g
		//	 0 / \ 1           1 / \ 1
		//	  x   A             A   B
		case at.side() == side:
			t.rotate(RedBlackInsertSingle, depth-2, side, Shift{})
			return

		//	      g                x
		//	   0 / \ 1         0 /   \ 0
		//	    p   D    →      p     g
		//	 1 / \ 0           / \   / \
		//	  A   x           A   B C   D
		//	     / \
		//	    B   C
		default:
			t.doubleRotate(RedBlackInsertDouble, depth-2, side, Shift{})
			return
		}
	}
}

// redBlackDelete rebalances while x is a 2-child.
func redBlackDelete(t *Shape, depth uint8) {
	for depth > 0 {
		at := t.path[depth].slot
		p, s, inner := at.parent(), *t.link(at.sibling()), at.side()
		outer := inner.Other()
		switch {
		case t.Diff(p, inner) != 2:
			return

		// x stays a 2-child, one level deeper, and gains a black sibling.
		//
		//	      p             s
		//	   0 / \ 2       1 / \ 0
		//	    s   x    →    A   p
		//	 1 / \ 1           1 / \ 2
		//	  A   B             B   x
		case t.Diff(p, outer) == 0:
			t.rotate(RedBlackDeleteRedSibling, depth-1, outer, Shift{})
			t.path[depth].slot, t.path[depth+1].slot = slotOf(s, inner), at
			depth++

		//	      p               p
		//	   1 / \ 2         0 / \ 1
		//	    s   x    →      s   x
		//	 1 / \ 1         1 / \ 1
		case t.Diff(s, outer) == 1 && t.Diff(s, inner) == 1:
			t.demote(p, RedBlackDeleteDemote, depth-1, inner)
			depth--

		//	      p             s
		//	   1 / \ 2       1 / \ 1
		//	    s   x    →    A   p
		//	 0 / \               / \ 1
		//	  A   B             B   x
		case t.Diff(s, outer) == 0:
			t.rotate(RedBlackDeleteSingle, depth-1, outer, Shift{Top: -1, Child: +1})
			return

		//	      p                y
		//	   1 / \ 2         1 /   \ 1
		//	    s   x    →      s     p
		//	 1 / \ 0           / \   / \ 1
		//	  A   y           A   B C   x
		//	     / \
		//	    B   C
		default:
			t.doubleRotate(RedBlackDeleteDouble, depth-1, outer, Shift{Top: -1, Grandchild: +1})
			return
		}
	}
}
