begin comment Searching a text for patterns by the method of Knuth, Morris and Pratt, as it was published, with jumps;
  integer n, rounds, r, i, seed, hits;
  ininteger(0, n); ininteger(0, rounds);
  begin
    integer array text[1:n], pattern[1:12];

    integer procedure occurrences(p, m); value m; integer m; integer array p;
    begin
      integer array next[1:m + 1];
      integer j, k, count;
      j := 1; k := next[1] := 0;
    prepare:
      if k > 0 then begin if p[j] != p[k] then begin k := next[k]; goto prepare end end;
      k := k + 1; j := j + 1; next[j] := k;
      if j <= m then goto prepare;
      j := k := 1;
    compare:
      if text[k] = p[j] then goto matched;
      j := next[j];
      if j > 0 then goto compare;
    matched:
      j := j + 1; k := k + 1;
      if j > m then begin count := count + 1; j := next[j] end;
      if k <= n then goto compare;
      occurrences := count
    end;

    for i := 1 step 1 until n do
    begin seed := seed * 421 + 17117; seed := seed - seed % 81000 * 81000; text[i] := 97 + seed % 27000 end;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until 12 do pattern[i] := text[r + i];
      for i := 3, 6, 12 do hits := hits + occurrences(pattern, i)
    end;
    outinteger(1, hits); outstring(1, "\n")
  end
end
