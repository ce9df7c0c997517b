package errval_test

import (
	"testing"

	"github.com/semlab/semlab/errval"
	"github.com/semlab/semlab/internal/semtest"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, errval.Semantics{}) }

func BenchmarkWorkloads(b *testing.B) { semtest.Benchmarks(b, errval.Semantics{}) }
