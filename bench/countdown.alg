begin comment For a puzzle column: which targets from 100 to 999 can be made from a hand of numbers by + - * and /;
  integer size, hands, h, i, seed, made, hardest;
  integer array hand[1:6], ways[100:999];

  procedure combine(n, a); value n; integer n; integer array a;
  begin integer i, j, k, m, op, big, small, r; integer array b[1:5], results[1:4];
    for i := 1 step 1 until n - 1 do
      for j := i + 1 step 1 until n do
      begin
        if a[i] > a[j] then begin big := a[i]; small := a[j] end else begin big := a[j]; small := a[i] end;
        m := 1; results[1] := big + small;
        if big > small then begin m := m + 1; results[m] := big - small end;
        if small > 1 then
        begin m := m + 1; results[m] := big * small;
          r := big % small;
          if r * small = big then begin m := m + 1; results[m] := r end
        end;
        r := 1;
        for k := 1 step 1 until n do
          if k != i & k != j then begin r := r + 1; b[r] := a[k] end;
        for op := 1 step 1 until m do
        begin r := b[1] := results[op];
          if r >= 100 & r <= 999 then ways[r] := ways[r] + 1;
          if n > 2 then combine(n - 1, b)
        end
      end
  end combine;

  integer procedure card(n); value n; integer n;
  begin seed := 421 * seed + 1663; seed := seed - seed % 7875 * 7875; card := 1 + seed * n % 7875 end;

  ininteger(0, size); ininteger(0, hands); seed := 30;
  for h := 1 step 1 until hands do
  begin
    for i := 1 step 1 until size do hand[i] := if i <= 2 then 25 * card(4) else card(10);
    for i := 100 step 1 until 999 do ways[i] := 0;
    combine(size, hand);
    made := hardest := 0;
    for i := 100 step 1 until 999 do
      if ways[i] > 0 then
      begin made := made + 1;
        if hardest = 0 then hardest := i else if ways[i] < ways[hardest] then hardest := i
      end;
    outinteger(1, made); outinteger(1, hardest); outinteger(1, ways[100]); outstring(1, "\n")
  end
end
