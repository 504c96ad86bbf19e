begin integer array a[0:2], b[-2:3]; integer i;
  for i := 0 step 1 until 2 do a[i] := i + 1;
  b := a;
  for i := -2 step 1 until 3 do outinteger(1, b[i])
end
