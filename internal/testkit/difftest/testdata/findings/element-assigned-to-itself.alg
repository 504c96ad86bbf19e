begin
  real array a[-2:7];
  procedure p(i); need i; integer i; a[i] := a[i];
  outinteger(1, 1)
end
