package script_test

import (
	"fmt"
	"strings"

	"avllab/avl"
	"avllab/avl/anykey"
	"avllab/avl/script"
)

// notation writes a tree for a tree statement, such as 4(2(1,3),5), or 4:1(2:0,5:0) with ranks.
func notation(tree *anykey.Tree, ranks bool) string {
	var text strings.Builder
	var write func(n avl.Node)
	shape := tree.Shape()
	write = func(n avl.Node) {
		if n == avl.None {
			return
		}
		text.WriteString(script.Spell(tree.Key(n)))
		if ranks {
			fmt.Fprint(&text, ":", shape.Rank(n))
		}
		if !shape.IsLeaf(n) {
			text.WriteString("(")
			write(shape.Child(n, avl.Left))
			text.WriteString(",")
			write(shape.Child(n, avl.Right))
			text.WriteString(")")
		}
	}
	write(shape.Root())
	return text.String()
}
