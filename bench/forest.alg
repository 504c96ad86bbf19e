begin comment A spanning forest by Kruskal's method: a heap sort that knows its data only through two procedures, and a recursive find;
  integer n, edges, rounds, r, seed, weight, parts;

  integer procedure draw(limit); value limit; integer limit;
  begin
    seed := seed * 48271; seed := seed - seed % 2147483647 * 2147483647;
    draw := seed - seed % limit * limit + 1
  end;

  procedure sort(n, before, exchange); value n; integer n; Boolean procedure before; procedure exchange;
  begin
    integer k;
    procedure sift(i, last); value i, last; integer i, last;
    begin integer j;
      for j := 2 * i while j <= last do
      begin
        if j < last then begin if before(j, j + 1) then j := j + 1 end;
        if before(i, j) then begin exchange(i, j); i := j end else i := last
      end
    end;
    for k := n % 2 step -1 until 1 do sift(k, n);
    for k := n step -1 until 2 do begin exchange(1, k); sift(1, k - 1) end
  end;

  ininteger(0, n); ininteger(0, rounds); edges := 3 * n; seed := 1;
  for r := 1 step 1 until rounds do
  begin
    integer array from, to, cost[1:edges], parent[1:n]; integer e, a, b;
    Boolean procedure cheaper(i, j); integer i, j; cheaper := cost[i] < cost[j];
    procedure swap(x, y); integer x, y; begin integer t; t := x; x := y; y := t end;
    procedure change(i, j); integer i, j;
    begin swap(from[i], from[j]); swap(to[i], to[j]); swap(cost[i], cost[j]) end;
    integer procedure find(v); value v; integer v;
      if parent[v] = 0 then find := v else find := parent[v] := find(parent[v]);
    for e := 1 step 1 until edges do begin from[e] := draw(n); to[e] := draw(n); cost[e] := draw(10000) end;
    sort(edges, cheaper, change);
    parts := parts + n;
    for e := 1 step 1 until edges do
    begin
      a := find(from[e]); b := find(to[e]);
      if a != b then begin parent[a] := b; weight := weight + cost[e]; parts := parts - 1 end
    end
  end;
  outinteger(1, weight); outinteger(1, parts); outstring(1, "\n")
end
