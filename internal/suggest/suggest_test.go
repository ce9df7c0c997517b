package suggest

import "testing"

func TestNearest(t *testing.T) {
	known := []string{"while", "write", "continuation", "x", "total"}
	for typed, want := range map[string]string{
		"whiel":        "while",
		"wirte":        "write",
		"WHILE":        "while",
		"cont":         "continuation",
		"continuatoin": "continuation",
		"X":            "x",
		"y":            "",
		"banana":       "",
		"total":        "",
	} {
		if got := Nearest(typed, known); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", typed, got, want)
		}
	}
}
