package errval

import (
	"math/rand/v2"
	"testing"

	"github.com/semlab/semlab/domain"
)

// search is what lookup means: the first binding of name in the list.
func search(env *environment, name domain.Symbol) *denotation {
	for ; env != nil; env = env.older {
		if env.name == name {
			return &env.denotation
		}
	}
	return nil
}

func TestIndexAgreesWithTheList(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, names := range []int32{3, 40, 1000} {
		envs := []*environment{nil}
		for range 3000 {
			// Going back a little makes branches, as blocks and calls do.
			base := envs[max(0, len(envs)-1-random.IntN(3))]
			envs = append(envs, base.with(domain.Symbol(random.Int32N(names)), denotation{}))

			env, name := envs[random.IntN(len(envs))], domain.Symbol(random.Int32N(names+1))
			if env.lookup(name) != search(env, name) {
				t.Fatalf("with %d names, lookup(%d) in %d bindings is not the newest binding", names, name, env.length)
			}
		}
	}
}
