begin comment Chances by trial: the event is a Boolean expression by name, whose functions draw numbers and keep one in reserve;
  integer trials, seed, i; integer array bin[-8:8];

  real procedure uniform;
  begin seed := 16807 * seed; seed := seed - 2147483647 * (seed % 2147483647); uniform := seed / 2147483647 end;

  real procedure normal;
  begin own Boolean ready; own real spare; real u, v, s;
    if ready then normal := spare else
    begin
    draw:
      u := 2 * uniform - 1; v := 2 * uniform - 1; s := u * u + v * v;
      if s >= 1 then goto draw;
      s := sqrt(-2 * ln(s) / s); normal := u * s; spare := v * s
    end;
    ready := !ready
  end;

  integer procedure die; die := entier(6 * uniform) + 1;

  integer procedure count(n, event); value n; integer n; Boolean event;
  begin integer k, hits;
    hits := 0;
    for k := 1 step 1 until n do if event then hits := hits + 1;
    count := hits
  end;

  procedure tally(x); value x; integer x; bin[x] := bin[x] + 1;

  ininteger(0, trials); seed := 1;
  outinteger(1, count(trials, uniform ^ 2 + uniform ^ 2 < 1));
  outinteger(1, count(trials, die + die + die >= 11));
  outinteger(1, count(trials, abs(normal) < 1));
  for i := 1 step 1 until trials do tally(normal);
  outinteger(1, bin[-2]); outstring(1, "\n")
end
