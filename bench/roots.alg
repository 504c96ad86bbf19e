begin comment Roots by bisection and secants, with the equation by name, and integers and reals mixed freely as actuals;
  integer rounds, k, degree, failures; real x, sum;
  array coefficient[0:4];

  real procedure horner(a, n, x); integer n; real x; array a;
  begin integer i; real s;
    s := 0;
    for i := n step -1 until 0 do s := s * x + a[i];
    horner := s
  end;

  procedure tally(counter, amount); real counter, amount; counter := counter + amount;

  procedure zero(x, fx, a, b, eps, fail); value a, b; real x, fx, a, b, eps; label fail;
  begin real fa, fb, f; integer turn;
    x := a; fa := fx; x := b; fb := fx;
    if sign(fa) = sign(fb) then goto fail;
    for turn := 1, turn + 1 while abs(b - a) > eps & f != 0 do
    begin
      x := if turn % 2 * 2 = turn then (a + b) / 2 else (a * fb - b * fa) / (fb - fa);
      f := fx;
      if sign(f) = sign(fa) then begin a := x; fa := f end else begin b := x; fb := f end
    end
  end;

  ininteger(0, rounds);
  degree := 4; coefficient[4] := 1; coefficient[2] := -0.5; coefficient[1] := 2;
  for k := 1 step 1 until rounds do
  begin
    coefficient[0] := -20 * k / rounds;
    zero(x, horner(coefficient, degree, x), 0, 2, 1#-9, none); tally(sum, x);
    zero(x, x * x * x - k, 0, 100, 1#-9, none); tally(sum, x);
    goto next;
  none: tally(failures, 1);
  next:
  end;
  outinteger(1, entier(sum)); outinteger(1, failures); outstring(1, "\n")
end
