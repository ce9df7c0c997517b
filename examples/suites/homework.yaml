# yaml-language-server: $schema=../../schemas/suite.schema.json
# A small suite, as a teacher might set it.
suite: homework
cases:
  - name: factorial
    program: |
      f := 1;
      while 0 < n do { f := f * n; n := n - 1 }
    set: {n: 5}
    expect:
      state: {f: 120, n: 0}

  - name: division rounds towards zero
    program: q := -7 / 2
    expect:
      has: {q: -3}

  - name: output before an error is kept
    program: read d; write 1; write 1 / d
    input: [0]
    expect:
      output: [1]
      error: div-by-zero
