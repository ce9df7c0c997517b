package domain

import (
	"math/big"
	"testing"

	"github.com/semlab/semlab/source"
)

func TestLimitsAdmitWhatIsPromised(t *testing.T) {
	m := newMachine(t.Context(), Subject{}, Setup{})
	if shape := ArrayShape(Int(5_000_000), PairShape(IntShape(), BoolShape())); shape.tooLarge() {
		t.Errorf("%s is too large", shape)
	}
	if _, fault := m.Allocate(ArrayShape(Int(5_000_001), PairShape(IntShape(), BoolShape()))); fault == nil || fault.Limit != LimitSize {
		t.Errorf("two components too many gave %v", fault)
	}
	list := Int(0)
	for range 100_000 {
		var fault *Fault
		if list, fault = m.Pair(Int(1), list); fault != nil {
			t.Fatalf("a list of pairs gave %v", fault)
		}
	}
	if _, fault := m.Fit(BigInt(new(big.Int).Lsh(big.NewInt(1), 1_000_000)), source.Span{}); fault != nil {
		t.Errorf("a million bits gave %v", fault)
	}
}

func TestSharedHugeIntegersAreNotPrinted(t *testing.T) {
	m := newMachine(t.Context(), Subject{}, Setup{})
	elements, huge := make([]Value, 100_000), BigInt(new(big.Int).Lsh(big.NewInt(1), 1_000_000))
	for i := range elements {
		elements[i] = huge
	}
	array, _ := m.Array(elements)
	if fault := m.Write(array, source.Span{}); fault == nil || fault.Limit != LimitOutput {
		t.Errorf("30 GB of output gave %v", fault)
	}
	if got, want := array.Brief(20), "[<1000001 bits>, <1000001 bits>, …"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEveryChoiceIsSetAndReadByName(t *testing.T) {
	for _, choice := range AllChoices() {
		for i, value := range choice.Values {
			var c Choices
			if err := c.Set(choice.Name, value); err != nil {
				t.Fatal(err)
			}
			want := choice.Name + "=" + value
			if i == 0 {
				want = ""
			}
			if c.Get(choice.Name) != value || c.String() != want {
				t.Errorf("after setting %s to %s the choices are %q", choice.Name, value, c)
			}
		}
	}
	for _, bad := range []string{"-1", "true", "1e3", ""} {
		if err := new(Choices).Set("maxint", bad); err == nil {
			t.Errorf("maxint=%s was accepted", bad)
		}
	}
}
