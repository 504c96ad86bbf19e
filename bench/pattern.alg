begin comment Direct search for a minimum, of two functions of an array that are given as procedures;
  integer n, rounds, r, k, calls; real total, least;

  real procedure valley(x, n); array x; integer n;
  begin real s; integer i;
    s := 0;
    for i := 2 step 1 until n do s := s + 100 * (x[i] - x[i - 1] ^ 2) ^ 2 + (1 - x[i - 1]) ^ 2;
    valley := s
  end;

  real procedure bowl(x, n); array x; integer n;
  begin real s; integer i;
    s := 0;
    for i := 1 step 1 until n do s := s + i * abs(x[i] - 1 / i);
    bowl := s
  end;

  procedure search(base, n, f, delta, best); value n, delta; array base; integer n; real delta, best; real procedure f;
  begin
    array trial[1:n]; real now, old; integer i;
    procedure explore;
      for i := 1 step 1 until n do
      begin real keep, y;
        keep := trial[i];
        for trial[i] := keep + delta, keep - delta do
        begin
          y := f(trial, n); calls := calls + 1;
          if y < now then begin now := y; goto better end
        end;
        trial[i] := keep;
      better:
      end;
    best := f(base, n);
    for delta := delta, delta / 2 while delta > 1#-4 do
    begin
    again:
      now := best;
      for i := 1 step 1 until n do trial[i] := base[i];
      explore;
      if now < best - 1#-9 then
      begin
        best := now;
        for i := 1 step 1 until n do base[i] := trial[i];
        goto again
      end
    end
  end;

  ininteger(0, n); ininteger(0, rounds);
  for r := 1 step 1 until rounds do
  begin array x[1:n];
    for k := 1 step 1 until n do x[k] := -1 + r / 64;
    search(x, n, valley, 0.5, least); total := total + least;
    search(x, n, bowl, 1, least); total := total + least
  end;
  outinteger(1, calls); outinteger(1, entier(1000 * total)); outstring(1, "\n")
end
