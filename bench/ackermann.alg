begin comment The recursions of Ackermann and Takeuchi, and the towers of Hanoi with their pegs in a matrix;
  integer n, moves, d; integer array peg[1:3, 0:30], top[1:3];
  integer procedure ack(m, n); value m, n; integer m, n;
    ack := if m = 0 then n + 1 else if n = 0 then ack(m - 1, 1) else ack(m - 1, ack(m, n - 1));
  integer procedure tak(x, y, z); value x, y, z; integer x, y, z;
    tak := if y < x then tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else z;
  procedure hanoi(k, from, to, count); value k, from, to; integer k, from, to, count;
    if k > 0 then
    begin
      hanoi(k - 1, from, 6 - from - to, count);
      top[to] := top[to] + 1; peg[to, top[to]] := peg[from, top[from]]; top[from] := top[from] - 1; count := count + 1;
      hanoi(k - 1, 6 - from - to, to, count)
    end;
  ininteger(0, n);
  for d := 2 * n + 2 step -1 until 1 do begin top[1] := top[1] + 1; peg[1, top[1]] := d end;
  hanoi(2 * n + 2, 1, 3, moves);
  outinteger(1, ack(3, n - 1)); outinteger(1, tak(3 * n, 2 * n, n + 1)); outinteger(1, moves + peg[3, 2]); outstring(1, "\n")
end
