package shrink

// These passes make values smaller.

import (
	"maps"
	"math/big"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

func number(n int64) *ast.Numeral { return &ast.Numeral{Value: domain.Int(n)} }

// simplify replaces an expression with a value that it has, or a plain one, and a command with skip.
func (s *shrinker) simplify(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Numeral, *ast.Boolean, *ast.Block:
		return false
	case ast.Expr:
		if !grammatical(replace(s.body(), n, number(0)), surroundings{}) {
			return s.swap(n, &ast.Name{Text: s.spareName()}) // it is a place
		}
		values := s.valuesOf(n)
		for _, value := range values {
			if s.swap(n, asNodes(literals(value))...) {
				return true
			}
		}
		if len(values) > 0 && values[0].Kind() == domain.Boolean {
			return s.swap(n, &ast.Boolean{}, &ast.Boolean{Value: true})
		}
		return s.swap(n, number(0), number(1)) || len(values) == 0 && s.swap(n, &ast.Boolean{Value: true})
	case ast.Command:
		return s.swap(n, &ast.Skip{})
	default:
		return false
	}
}

// probeFuel keeps it cheap to find an expression's values in a program that runs long.
const probeFuel = 2000

// valuesOf gives the first and the last value that the reference finds for e.
func (s *shrinker) valuesOf(e ast.Expr) []domain.Value {
	if s.options.Reference == nil {
		return nil
	}
	const held = "value of the probe" // no program has this name
	probe := &ast.Valof{Body: &ast.Block{Items: []ast.Item{
		&ast.Const{Name: ast.Ident{Text: held}, Value: e},
		&ast.Write{Value: &ast.Name{Text: held}},
		&ast.Return{Value: &ast.Name{Text: held}},
	}}}
	program := ast.NewProgram(nil, replace(s.body(), e, probe).(*ast.Block))
	var watcher writeWatcher
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if write, ok := n.(*ast.Write); ok {
			if name, ok := write.Value.(*ast.Name); ok && name.Text == held {
				watcher.at = write.Span()
			}
		}
		return true
	})
	setup := s.best.Setup
	setup.Observer, setup.Fuel = &watcher, probeFuel
	conformance.Run(s.ctx, s.options.Reference, program, setup)
	return watcher.values
}

// A writeWatcher keeps the first and the last value that one write command writes.
type writeWatcher struct {
	at     source.Span
	values []domain.Value
}

func (*writeWatcher) Enter(*domain.Rule, source.Span, domain.View) {}

func (*writeWatcher) Leave(*domain.Rule, source.Span, domain.View) {}

func (w *writeWatcher) Event(event domain.Event) {
	if event.Kind == domain.EventOutput && event.At == w.at {
		w.values = append(w.values[:min(len(w.values), 1)], event.Value)
	}
}

// literals are ways to write a value: a negative one has two, as an implementation may lack the sign.
func literals(v domain.Value) []ast.Expr {
	const longest = 16
	switch v.Kind() {
	case domain.Boolean:
		b, _ := v.Bool()
		return []ast.Expr{&ast.Boolean{Value: b}}
	case domain.Integer:
		magnitude := &ast.Numeral{Value: domain.BigInt(new(big.Int).Abs(v.Big()))}
		if v.Big().Sign() >= 0 {
			return []ast.Expr{magnitude}
		}
		return []ast.Expr{
			&ast.Unary{Op: domain.Negate, Operand: magnitude},
			&ast.Binary{Op: domain.Subtract, Left: number(0), Right: magnitude},
		}
	case domain.Pair, domain.Array:
		var parts []ast.Expr
		for i := range min(v.Len(), longest) {
			ways := literals(v.Part(i))
			if len(ways) == 0 || count(ways[0]) > longest {
				return nil
			}
			parts = append(parts, ways[0])
		}
		if v.Kind() == domain.Pair {
			return []ast.Expr{&ast.Pair{First: parts[0], Second: parts[1]}}
		}
		return []ast.Expr{&ast.Array{Elements: parts}}
	default:
		return nil
	}
}

// lowerNumeral lowers a numeral together with its equals, or else alone.
func (s *shrinker) lowerNumeral(n ast.Node) bool {
	position := slices.Index(s.nodes, n)
	switch n := n.(type) {
	case *ast.Numeral:
		body := s.body()
		together := func(v domain.Value) bool {
			return s.try(rewrite(body, func(other ast.Node) ast.Node {
				if numeral, ok := other.(*ast.Numeral); ok && numeral.Value.Equal(n.Value) {
					return &ast.Numeral{Value: v}
				}
				return other
			}))
		}
		return lower(n.Value, together) || lower(n.Value, func(v domain.Value) bool { return s.swap(s.nodes[position], &ast.Numeral{Value: v}) })
	case *ast.ArrayType:
		return lower(n.Length, func(v domain.Value) bool {
			return s.swap(s.nodes[position], &ast.ArrayType{Length: v, Element: n.Element})
		})
	default:
		return false
	}
}

// lower offers integers nearer to zero than v, and reports whether any was
// taken. It bisects on the number of bits, since bounds lie at powers of two,
// and then on the value if that takes few tests.
func lower(v domain.Value, take func(domain.Value) bool) (taken bool) {
	const bisectedBits = 20
	if v.Kind() != domain.Integer {
		return take(domain.Int(0))
	}
	sign, best := big.NewInt(int64(v.Big().Sign())), new(big.Int).Abs(v.Big())
	offer := func(magnitude *big.Int) bool {
		if magnitude.Cmp(best) >= 0 || !take(domain.BigInt(new(big.Int).Mul(sign, magnitude))) {
			return false
		}
		best, taken = magnitude, true
		return true
	}
	for n := range int64(4) {
		if offer(big.NewInt(n)) {
			return true
		}
	}
	power := func(bits int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(bits)) }
	for low, high := 2, best.BitLen(); low < high; {
		if middle := (low + high) / 2; offer(power(middle)) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	if best.BitLen() > bisectedBits {
		below := power(best.BitLen() - 1)
		offer(below.Add(below, big.NewInt(1)))
		return taken
	}
	for low := max(best.Int64()/2, 4); low < best.Int64(); {
		if middle := (low + best.Int64()) / 2; !offer(big.NewInt(middle)) {
			low = middle + 1
		}
	}
	return taken
}

// shrinkSetup works on the choices, the initial values and the input.
func (s *shrinker) shrinkSetup(n ast.Node) bool {
	if n != s.body() {
		return false
	}
	choices, given, input := s.resetChoices(), s.shrinkInitialValues(), s.shrinkInput()
	return choices || given || input
}

func (s *shrinker) resetChoices() (progressed bool) {
	for _, choice := range s.options.Choices {
		setup, base := s.best.Setup, s.options.BaseChoices.Get(choice.Name)
		if setup.Choices.Get(choice.Name) == base || setup.Choices.Set(choice.Name, base) != nil {
			continue
		}
		if s.accept(clone(s.body()).(*ast.Block), setup) {
			progressed = true
		}
	}
	return progressed
}

func (s *shrinker) shrinkInitialValues() (progressed bool) {
	for _, name := range slices.Sorted(maps.Keys(s.best.Setup.Set)) {
		value := s.best.Setup.Set[name]
		dropped := s.best.Setup
		dropped.Set = maps.Clone(dropped.Set)
		delete(dropped.Set, name)
		give := func(v domain.Value) bool {
			setup := dropped
			setup.Set = maps.Clone(dropped.Set)
			setup.Set[name] = v
			return s.tryWith(clone(s.body()), setup)
		}
		inlined := func(literal ast.Expr) bool {
			return s.tryWith(substitute(s.body(), map[string]ast.Expr{name: literal}), dropped)
		}
		if s.tryWith(clone(s.body()), dropped) || slices.ContainsFunc(literals(value), inlined) || lower(value, give) {
			progressed = true
		}
	}
	return progressed
}

func (s *shrinker) shrinkInput() (progressed bool) {
	supply := func(input ...[]domain.Value) bool {
		setup := s.best.Setup
		setup.Input = slices.Concat(input...)
		taken := s.tryWith(clone(s.body()), setup)
		progressed = progressed || taken
		return taken
	}
	for length := len(s.best.Setup.Input); length > 0; length /= 2 {
		for end := len(s.best.Setup.Input); end > 0 && !s.spent(); end -= length {
			supply(s.best.Setup.Input[:max(end-length, 0)], s.best.Setup.Input[end:])
		}
	}
	for i, value := range s.best.Setup.Input {
		lower(value, func(v domain.Value) bool {
			return supply(s.best.Setup.Input[:i], []domain.Value{v}, s.best.Setup.Input[i+1:])
		})
	}
	return progressed
}
