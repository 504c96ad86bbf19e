begin Boolean never; integer i; real x;
  if never then begin i := -maxint - 5; i := i + maxint + 1; x := maxreal * 2; x := x / (epsilon - epsilon) end;
  outinteger(1, i); outreal(1, x)
end
