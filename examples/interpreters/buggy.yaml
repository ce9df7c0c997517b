# THE ONE WITH A BUG, for semlab fuzz to find. Its interpreter rounds division
# down. Unlike text.yaml, this file does not say so, and the default is to truncate.
name: buggy
command: [go, run, ./text]
features: [division, remainder, comparisons, negation]
timeout: 2m # the first run compiles it, and perhaps Go's library too
