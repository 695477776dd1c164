package script

import (
	"slices"

	"avllab/avl"
	"avllab/avl/anykey"
	"avllab/avl/family"
	"avllab/avl/fault"
)

// The statements that insert, delete and find keys. Those that replace the tree are in replace.go.

func (r *runner) do(op anykey.Op, key anykey.Key) {
	if r.Before != nil {
		r.Before(op, key)
	}
	found := r.tree.Do(op, key)
	if op != anykey.Find && found == (op == anykey.Insert) {
		idle := &r.idle[op]
		if idle.count++; idle.count <= namedKeys {
			idle.first = listed(idle.first, key.Spoken())
		}
	}
	if r.After != nil {
		r.After(op, key, found)
	}
}

// list does an insert, delete, find or random statement.
func (r *runner) list(s *statement) *fault.Error {
	if s.count == 0 {
		return nil
	}
	op, numbers, texts := anykey.Insert, s.keys.numbers, s.keys.texts
	first, at := anykey.Number(1), s.at
	if s.command != random {
		op, at = anykey.Op(s.command), s.keys.at
		if s.keys.areText(r.tree.Kind()) {
			first, numbers = anykey.Text(nextText(&texts)), nil
			texts = s.keys.texts
		} else {
			first.Number, _ = nextRun(&numbers)
			numbers, texts = s.keys.numbers, ""
		}
	}
	if err := r.checkHeld(s, first.IsText); err != nil {
		return err
	}
	if err := r.tree.Accepts(first); err != nil {
		return place(err, r.source, at)
	}
	if op == anykey.Insert {
		r.tree.Reserve(s.count, first)
	}
	if s.command == random {
		r.insertShuffled(family.Shuffled(s.count, s.seed))
	}
	for texts != "" {
		r.do(op, anykey.Text(nextText(&texts)))
	}
	for len(numbers) > 0 {
		n, last := nextRun(&numbers)
		step := 1.0
		if last < n {
			step = -1
		}
		for r.do(op, anykey.Key{Number: n}); n != last; {
			n += step
			r.do(op, anykey.Key{Number: n})
		}
	}
	return nil
}

// insertShuffled inserts distinct numbers. An empty tree has none of them, so
// there is nothing to say of any one, and they can go in batches.
func (r *runner) insertShuffled(numbers []int32) {
	if r.watchesOperations() || r.tree.Shape().Len() > 0 {
		for _, n := range numbers {
			r.do(anykey.Insert, anykey.Key{Number: float64(n)})
		}
		return
	}
	var batch [256]float64
	for part := range slices.Chunk(numbers, len(batch)) {
		for i, n := range part {
			batch[i] = float64(n)
		}
		r.tree.Numbers().InsertAll(batch[:len(part)])
	}
}

// checkHeld refuses a quoted number that is too long to be anything but text.
func (r *runner) checkHeld(s *statement, isText bool) *fault.Error {
	if at := s.keys.unheld - 1; at >= 0 && !isText {
		return place(notHeld(lexerAt(r.source, at).text), r.source, at)
	}
	return nil
}

func (r *runner) pairs(s *statement) *fault.Error {
	if rule := r.tree.Options().Rule; rule != avl.AVL {
		return place(fault.New(fault.Argument, "“pairs” is for AVL trees only, and this is a {} tree. Choose the AVL rule, or delete and insert the keys yourself.", rule.String()), r.source, s.at)
	}
	done := r.doPairs(s.count)
	if done == s.count {
		return nil
	}
	when := "This tree has"
	if done > 0 {
		when = fault.Fill("After {} of the pairs, the tree has", fault.Count(done))
	}
	return place(fault.New(fault.Argument, "{} no shallow leaf for “pairs” to delete: its 2-children don't lead to a leaf. Start from a tree that has one, such as “expensive 4”.", when), r.source, s.at)
}

// doPairs is [family.Pairs] for any kind of key, and for a watcher of operations.
func (r *runner) doPairs(n int) (done int) {
	t := r.tree
	if !r.watchesOperations() && t.Kind() == anykey.Numbers {
		return family.Pairs(t.Numbers(), n)
	}
	for ; done < n; done++ {
		leaf := family.ShallowLeaf(t.Shape())
		if leaf == avl.None {
			break
		}
		key := t.Key(leaf)
		r.do(anykey.Delete, key)
		r.do(anykey.Insert, key)
	}
	return done
}
