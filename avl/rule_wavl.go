package avl

func wavlAllows(t *Shape, n Node, side Side) bool {
	diff := t.Diff(n, side)
	return diff == 1 || diff == 2 && !t.IsLeaf(n)
}

// wavlDelete rebalances while p is a 2,2 leaf or x is a 3-child. Since inner
// nodes may be 2,2, a rotation can keep the subtree's rank, and so ends the work.
// The names in the sketches are those of rule_avl.go.
func wavlDelete(t *Shape, depth uint8) {
	for ; depth > 0; depth-- {
		at := t.path[depth].slot
		p, s, inner := at.parent(), *t.link(at.sibling()), at.side()
		outer := inner.Other()
		switch {
		case wavlAllows(t, p, inner):
			return

		// This also mends a 2,2 leaf, whose s is missing.
		//
		//	    p               p
		//	 2 / \ 3   →     1 / \ 2
		//	  s   x           s   x
		case t.Diff(p, outer) == 2:
			t.demote(p, WAVLDemote, depth-1, inner)

		//	      p               p
		//	   1 / \ 3         1 / \ 2
		//	    s   x    →      s   x
		//	 2 / \ 2         1 / \ 1
		//	  A   B           A   B
		case t.Diff(s, outer) == 2 && t.Diff(s, inner) == 2:
			t.path[depth].slot = at.sibling()
			t.demote(s, WAVLDemoteSibling, depth, inner)
			t.demote(p, WAVLDemoteParent, depth-1, inner)

		// If p ends as a leaf, it must fall to rank 0.
		//
		//	      p             s
		//	   1 / \ 3       2 / \ 1
		//	    s   x    →    A   p
		//	 1 / \               / \ 2
		//	  A   B             B   x
		case t.Diff(s, outer) == 1:
			shift := Shift{Top: -1, Child: +1}
			if *t.link(at) == None && t.Child(s, inner) == None {
				shift.Top = -2
			}
			t.rotate(WAVLSingle, depth-1, outer, shift)
			return

		//	      p                y
		//	   1 / \ 3         2 /   \ 2
		//	    s   x    →      s     p
		//	 2 / \ 1         1 / \   / \ 1
		//	  A   y           A   B C   x
		//	     / \
		//	    B   C
		default:
			t.doubleRotate(WAVLDouble, depth-1, outer, Shift{Top: -2, Child: -1, Grandchild: +2})
			return
		}
	}
}
