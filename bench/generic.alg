begin comment Small procedures with unspecified formals, used on integers and on reals;
  integer n, rounds;

  procedure keepmax(best, x); if x > best then best := x;

  procedure accumulate(total, x, weight); value weight; total := total + x * weight;

  ininteger(0, n);
  ininteger(0, rounds);
  begin
    integer array k[1:n]; real array x[1:n];
    integer i, r, top, count; real peak, mass;
    for i := 1 step 1 until n do
    begin k[i] := i * 7919 - i * 7919 % 1009 * 1009; x[i] := k[i] / 8 end;
    for r := 1 step 1 until rounds do
    begin
      top := 0; peak := 0;
      for i := 1 step 1 until n do
      begin
        keepmax(top, k[i] + r); keepmax(peak, x[i]);
        accumulate(count, k[i], 3); accumulate(mass, x[i], 0.5)
      end;
      accumulate(count, top, 1); accumulate(mass, peak, 2)
    end;
    outinteger(1, count); outinteger(1, entier(mass)); outstring(1, "\n")
  end
end
