package derivation_test

import (
	"testing"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
)

func BenchmarkExplain(b *testing.B) {
	program := parse(b, "var i := 0; while i < 100000 do i := i + 1")
	for _, s := range conformance.Builtin() {
		b.Run(s.Name(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				explain(b, program, domain.Setup{}, derivation.Options{Length: derivation.DefaultLength}, s)
			}
		})
	}
}
