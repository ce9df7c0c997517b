package domain_test

import (
	"context"
	"fmt"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// The meaning of "var q := -7 / 2", written out with the auxiliary functions.
func ExampleRun() {
	setup := domain.Setup{Choices: domain.Choices{FloorDivision: true}}
	outcome := domain.Run(context.Background(), domain.Subject{}, setup, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		var at source.Span
		quotient, fault := m.Binary(domain.Divide, domain.Int(-7), domain.Int(2), at)
		if fault != nil {
			return nil, fault
		}
		q, fault := m.Initialize(nil, quotient, at)
		return []domain.Binding{{Name: "q", Variable: &q}}, fault
	})
	fmt.Println(outcome.Status, outcome.State)
	// Output: ok map[q:-4]
}
