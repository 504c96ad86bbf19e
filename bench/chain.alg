begin comment The cheapest order for a chain of matrices, with the minimum taken by Jensen's device, and a table of partitions;
  integer n, rounds, r, i, j, k, span, total;

  integer procedure minimum(k, lo, hi, term); value lo, hi; integer k, lo, hi, term;
  begin
    integer least, t;
    least := maxint;
    for k := lo step 1 until hi do begin t := term; if t < least then least := t end;
    minimum := least
  end;

  procedure forall(k, lo, hi, target, source); value lo, hi; integer k, lo, hi, target, source;
    for k := lo step 1 until hi do target := source;

  ininteger(0, n); ininteger(0, rounds);
  begin
    integer array size[0:n], cost[1:n, 1:n], ways[0:n];
    for r := 1 step 1 until rounds do
    begin
      forall(i, 0, n, size[i], 5 + (i * i + r) - (i * i + r) % 37 * 37);
      for span := 1 step 1 until n - 1 do
        forall(i, 1, n - span, cost[i, i + span],
          minimum(k, i, i + span - 1, cost[i, k] + cost[k + 1, i + span] + size[i - 1] * size[k] * size[i + span]));
      forall(i, 0, n, ways[i], 1);
      for j := 2 step 1 until n do forall(i, j, n, ways[i], ways[i] + ways[i - j]);
      total := total + cost[1, n] + ways[n]
    end
  end;
  outinteger(1, total); outstring(1, "\n")
end
