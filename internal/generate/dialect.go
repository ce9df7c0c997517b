package generate

import "github.com/semlab/semlab/conformance/feature"

// dialectFeatures is what a dialect's grammar has words for.
func dialectFeatures(dialect string) feature.Set {
	const expressions = feature.Division | feature.Remainder | feature.Comparisons | feature.Negation |
		feature.Booleans | feature.Conditionals | feature.BigInts | feature.Errors
	switch dialect {
	case "schmidt":
		return expressions | feature.Output
	case "k":
		return expressions | feature.Blocks
	}
	return feature.All
}
