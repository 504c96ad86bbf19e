begin comment Shortest routes by Floyd's and by Dijkstra's method, where all procedures share the controlled variables of the program;
  integer n, rounds, r, i, j, k, far, sum;
  ininteger(0, n); ininteger(0, rounds); far := 1000000;
  begin
    integer array length, best[1:n, 1:n], distance[1:n]; Boolean array settled[1:n];

    integer procedure min(a, b); integer a, b; min := if a < b then a else b;

    procedure floyd;
      for k := 1 step 1 until n do
        for i := 1 step 1 until n do
          for j := 1 step 1 until n do best[i, j] := min(best[i, j], best[i, k] + best[k, j]);

    procedure dijkstra(from); value from; integer from;
    begin
      for i := 1 step 1 until n do begin distance[i] := far; settled[i] := false end;
      distance[from] := 0; k := from;
      for k := k while k > 0 do
      begin
        settled[k] := true; j := 0;
        for i := 1 step 1 until n do if !settled[i] then
        begin
          distance[i] := min(distance[i], distance[k] + length[k, i]);
          if (if j = 0 then true else distance[i] < distance[j]) then j := i
        end;
        k := j
      end
    end;

    for r := 1 step 1 until rounds do
    begin
      integer s;
      for i := 1 step 1 until n do
        for j := 1 step 1 until n do
        begin k := i * 7919 + j * j * 31 + i * j * r; best[i, j] := length[i, j] := 1 + k - k % 997 * 997 end;
      floyd;
      for s := 1 step 4 until n - 1 do begin dijkstra(s); sum := sum + distance[n] + best[s, n] end
    end;
    outinteger(1, sum); outstring(1, "\n")
  end
end
