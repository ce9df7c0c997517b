// microSpecimen, where a comparison gives 1 or 0.
program factorial =
  fun fac n : int -> int = if n = 0 then 1 else n * fac (n - 1);
  var answer : int := 0
in
  answer := fac (5)
end
