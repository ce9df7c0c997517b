# The static semantics. A case with only check says nothing about the run.
suite: static
cases:
  - {name: globals are integers, program: "x := y + 1; if x < 2 then write x", expect: {check: ok}}
  - {name: a global takes no boolean, program: "x := true", expect: {check: rejected}}
  - {name: a variable has its value's type, program: "var b := true; b := not b", expect: {check: ok}}
  - {name: a variable with no type and no value is an integer, program: "var v; v := false", expect: {check: rejected}}
  - {name: a value must have its declared type, program: "const c : bool = 1", expect: {check: rejected}}
  - {name: a condition must be a boolean, program: "while x do skip", expect: {check: rejected}}
  - {name: a constant is not a place, program: "const c = 1; if false then c := 2", expect: {check: rejected}}
  - {name: both operands of equals have one type, choices: {equality: loose}, program: "write 1 = true", expect: {check: rejected}}
  - {name: both arms have one type, program: "write if true then 1 else false", expect: {check: rejected}}
  - {name: elements have one type, program: "write [1, true]", expect: {check: rejected}}
  - {name: the components of a pair may differ, program: "var p := (1, true); if snd p then write fst p + 1", expect: {check: ok}}
  - {name: a length is part of a type, program: "var a := [1, 2]; if false then a := [1, 2, 3]", expect: {check: rejected}}
  - {name: an index out of range is no matter of type, program: "write [1, 2][5]", expect: {check: ok, error: index}}
  - {name: a reference has its variable's type, program: "var b := true; const r = ref b; @r := not @r", expect: {check: ok}}
  - {name: an untyped parameter is an integer, program: "func f(a) is 1; write f(true)", expect: {check: rejected}}
  - {name: a function has its body's type, program: "func small(n) is n < 3; if small(1) then skip", expect: {check: ok}}
  - {name: a recursive function with a declared type, program: "func even(n) : bool is if n = 0 then true else not even(n - 1); write even(3)", expect: {check: ok, output: [false]}}
  - {name: a routine that is never called is checked, program: "proc p() is q()", expect: {check: rejected}}
  - {name: the number of arguments is checked, program: "proc p(a) is skip; if false then p()", expect: {check: rejected}}
  - {name: all returns have one type, program: "write valof { if x = 0 then return 1; return true }", expect: {check: rejected}}
  - {name: a valof with no return is an integer, program: "x := valof { skip }", expect: {check: ok, error: no-result}}
  - {name: read needs an integer variable, program: "var b : bool; read b", input: [1], expect: {check: rejected}}
  - {name: an undeclared name is rejected where it is an error, choices: {undeclared: error}, program: "if false then x := 1", expect: {check: rejected}}
  - {name: recursion is rejected where it is off, choices: {recursion: off}, program: "proc p() is p()", expect: {check: rejected}}
  - {name: with integer truths bool is int, choices: {truth: int}, program: "var b : bool := 5; if x then write b + true", expect: {check: ok}}
