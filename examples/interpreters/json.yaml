# A correct interpreter for the json protocol: one process for all programs.
name: json
command: [go, run, ./json]
protocol: json
features: [division, remainder, comparisons, negation, booleans, conditionals, blocks, output, input, bigints, errors]
timeout: 2m # the first run compiles it, and perhaps Go's library too
