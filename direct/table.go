package direct

// A table is a persistent map from symbols to bindings: a trie on the digits of
// the symbol. Looking up follows one path and adding copies one, so both take
// logarithmic time. The empty table is nil.
type table struct {
	here  [radix]*binding // keys of one digit
	below [radix]*table   // longer keys, by their last digit
}

const radix = 8

func (t *table) at(key uint) *binding {
	for ; t != nil; key /= radix {
		if key < radix {
			return t.here[key]
		}
		t = t.below[key%radix]
	}
	return nil
}

func (t *table) with(key uint, b *binding) *table {
	copied := new(table)
	if t != nil {
		*copied = *t
	}
	if key < radix {
		copied.here[key] = b
	} else {
		copied.below[key%radix] = copied.below[key%radix].with(key/radix, b)
	}
	return copied
}

func (t *table) appendTo(all []*binding) []*binding {
	if t == nil {
		return all
	}
	for digit, b := range &t.here {
		if b != nil {
			all = append(all, b)
		}
		all = t.below[digit].appendTo(all)
	}
	return all
}
