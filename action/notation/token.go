package notation

// A token is a name that can be bound. Its key is worked out once, as the term
// is built. A short text is packed into its key, which then says which it is;
// a longer one is hashed, and its key is marked.
type token struct {
	text string
	key  uint64
}

const (
	shortToken = 7
	hashed     = 1 << 1
	scatter    = 0x9E3779B97F4A7C15 // odd, so multiplying by it loses nothing
)

func newToken(text string) *token {
	key := uint64(len(text))
	if len(text) <= shortToken {
		for i := range len(text) {
			key |= uint64(text[i]) << (8*i + 3)
		}
		return &token{text, key * scatter << 2}
	}
	for i := range len(text) {
		key = (key ^ key>>32 ^ uint64(text[i])) * scatter
	}
	return &token{text, key | hashed}
}

func (t *token) short() bool { return t.key&hashed == 0 }

func (t *token) is(other *token) bool {
	return t.key == other.key && (t.short() || t.text == other.text)
}

// keyDigits is how many digits of a token's path come from its key.
const keyDigits = 64 / digitBits

// digit is the branch that t takes at a level of a trie. Should two keys be
// equal, the path goes on with the bytes of the text, each as three digits that
// are not all 0.
func (t *token) digit(level uint) uint64 {
	if level < keyDigits {
		return t.key << (level * digitBits % 64) >> (64 - digitBits)
	}
	if i := (level - keyDigits) / 3; i < uint(len(t.text)) {
		return (uint64(t.text[i]) + 1) >> (level % 3 * digitBits) % fanOut
	}
	return 0
}
