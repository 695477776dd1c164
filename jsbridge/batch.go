package jsbridge

import (
	"strconv"
	"strings"
	"unsafe"

	"avllab/avl/anykey"
	"avllab/avl/fault"
)

// operateAll inserts or deletes "count" keys: the doubles in "numbers", the texts
// in "lines", or the values in "keys". It checks them all before it changes anything.
func (s *session) operateAll(r *request, w *writer) error {
	op, count, values := r.op(), r.int("count", 0), r.list("keys")
	numbers, _ := r.fields["numbers"].(blob)
	if numbers != nil {
		count = numbers.size() / 8
	}
	lines := r.string("lines", "")
	count = max(count, len(values)+strings.Count(lines, "\n"))
	if op == anykey.Insert {
		r.require(fault.Nodes.Check(s.tree.Shape().Len() + count))
		r.require(r.checkMemory())
	}
	if r.require(fault.Nodes.Check(count)); r.err != nil {
		return r.err
	}

	before := s.tree.Cost()
	var err error
	if numbers != nil {
		err = s.operateOnNumbers(op, numbers)
	} else {
		for line := range strings.Lines(lines) {
			// A key that is kept must not keep the whole batch in memory.
			values = append(values, strings.Clone(strings.TrimSuffix(line, "\n")))
		}
		err = s.operateOnValues(op, values)
	}
	w.cost("", s.spend(before))
	return err
}

func (s *session) operateOnValues(op anykey.Op, values []any) error {
	var first anykey.Key
	for i, value := range values {
		key, err := s.accept(value)
		if i == 0 {
			first = key
		}
		if err == nil && key.IsText != first.IsText {
			err = fault.New(fault.Key, "{} and {} are of different kinds. A tree holds numbers or text, not both.", first.Spoken(), key.Spoken())
		}
		if err != nil {
			return atIndex(i, err)
		}
	}
	if op == anykey.Insert {
		s.tree.Reserve(len(values), first)
	}
	for _, value := range values {
		key, _ := keyOf(value)
		s.tree.Do(op, key)
	}
	return nil
}

// operateOnNumbers reads the keys through a small buffer, twice, so that Go's
// memory, which never shrinks, holds only the tree.
func (s *session) operateOnNumbers(op anykey.Op, numbers blob) error {
	count := numbers.size() / 8
	buffer := make([]float64, min(count, 1<<13))
	read := func(start int) []float64 {
		keys := buffer[:min(len(buffer), count-start)]
		numbers.read(unsafe.Slice((*byte)(unsafe.Pointer(&keys[0])), 8*len(keys)), 8*start)
		return keys
	}

	wrongKind := s.tree.Kind() == anykey.Texts
	for start := 0; start < count; start += len(buffer) {
		for i, key := range read(start) {
			if wrongKind || !anykey.Exact(key) {
				_, err := s.accept(key)
				return atIndex(start+i, err)
			}
		}
	}

	tree := s.tree.Numbers()
	if op == anykey.Insert {
		tree.Reserve(count)
	}
	for start := 0; start < count; start += len(buffer) {
		keys := read(start)
		if op != anykey.Insert {
			tree.DeleteAll(keys)
			continue
		}
		for i, key := range keys {
			keys[i] = anykey.Number(key).Number
		}
		tree.InsertAll(keys)
	}
	return nil
}

func atIndex(i int, err error) error {
	e := err.(*fault.Error)
	return fault.New(e.Code, "At index {}: {}", strconv.Itoa(i), e.Message)
}
