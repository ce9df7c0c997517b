version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - exhaustive # a switch over an enumeration names every value, or has a default
    - gochecksumtype # so does a switch over sealed nodes: no semantics can forget one
    - misspell
    - nolintlint
    - unconvert
  settings:
    exhaustive:
      default-signifies-exhaustive: true
    errcheck:
      # A failed write to standard output is caught once, by the command line's writer.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
