# A correct interpreter for the text protocol: one process a program.
name: text
command: [go, run, ./text]
protocol: text
answer: state
features: [division, remainder, comparisons, negation]
choices: {division: floor}
timeout: 2m # the first run compiles it, and perhaps Go's library too
