begin comment Huffman's code: bits are packed into words and read back with powers of two, through procedures with own variables;
  integer n, rounds, r, seed, bits, check;
  integer array weight, up[1:63], down[33:63, 0:1];

  ininteger(0, n); ininteger(0, rounds); seed := 7;
  for r := 1 step 1 until rounds do
  begin
    integer array text[1:n], word[0:n];
    integer i, node, side, put, got;

    procedure emit(bit); value bit; integer bit;
    begin
      word[put % 32] := word[put % 32] + bit * 2 ^ (put - put % 32 * 32); put := put + 1
    end;

    integer procedure next;
    begin own integer rest;
      if got = got % 32 * 32 then rest := word[got % 32];
      next := rest - rest % 2 * 2; rest := rest % 2; got := got + 1
    end;

    procedure encode(node); value node; integer node;
      if node != 63 then begin encode(up[node]); emit(if down[up[node], 0] = node then 0 else 1) end;

    for i := 1 step 1 until 63 do weight[i] := up[i] := 0;
    for i := 1 step 1 until n do
    begin
      seed := seed * 75; seed := seed - seed % 65537 * 65537;
      text[i] := 1 + entier(31.9 * (seed / 65537) ^ 3); weight[text[i]] := weight[text[i]] + 1
    end;
    for node := 33 step 1 until 63 do
      for side := 0, 1 do
      begin integer least;
        least := 0;
        for i := 1 step 1 until node - 1 do
          if up[i] = 0 then begin if (if least = 0 then true else weight[i] < weight[least]) then least := i end;
        up[least] := node; down[node, side] := least; weight[node] := weight[node] + weight[least]
      end;
    put := got := 0;
    for i := 1 step 1 until n do encode(text[i]);
    for i := 1 step 1 until n do
    begin
      node := 63;
    descend:
      node := down[node, next];
      if node > 32 then goto descend;
      if node = text[i] then check := check + node
    end;
    bits := bits + put
  end;
  outinteger(1, bits); outinteger(1, check); outstring(1, "\n")
end
