begin comment A compiler's symbol table: words of character codes are hashed, compared and entered, with jumps for the exits;
  integer words, seed, w, size, top, distinct, probes, i;
  integer array word[1:8], start, count[0:65520], pool[1:400000];

  integer procedure mod(a, b); value a, b; integer a, b; mod := a - a % b * b;

  integer procedure random(n); value n; integer n;
  begin seed := mod(seed * 16807, 2147483647); random := mod(seed, n) end;

  integer procedure lookup(absent); label absent;
  begin
    integer h, i, p;
    h := 0;
    for i := 1 step 1 until size do h := mod(h * 31 + word[i], 65521);
  probe:
    probes := probes + 1;
    lookup := w := h; p := start[h];
    if p = 0 then goto absent;
    if pool[p] != size then goto differs;
    for i := 1 step 1 until size do if pool[p + i] != word[i] then goto differs;
    goto found;
  differs:
    h := if h = 65520 then 0 else h + 1;
    goto probe;
  found:
  end;

  ininteger(0, words);
  seed := top := 1;
read:
  if words = 0 then goto finish;
  words := words - 1;
  size := 1 + random(5);
  for i := 1 step 1 until size do word[i] := 97 + random(7);
  i := lookup(enter);
  count[i] := count[i] + 1;
  goto read;
enter:
  start[w] := top; pool[top] := size;
  for i := 1 step 1 until size do pool[top + i] := word[i];
  top := top + size + 1; distinct := distinct + 1;
  goto read;
finish:
  outinteger(1, distinct); outinteger(1, probes); outinteger(1, count[97]); outstring(1, "\n")
end
