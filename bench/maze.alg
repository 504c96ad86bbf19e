begin comment Shortest ways through a maze, breadth first, with a queue, a table of directions and a Boolean function;
  integer n, rounds, r, seed, total;
  integer array di, dj[1:4];
  ininteger(0, n); ininteger(0, rounds); seed := 5;
  di[1] := dj[2] := 1; di[3] := dj[4] := -1;
  begin
    Boolean array wall[1:n, 1:n]; integer array steps[1:n, 1:n], row, column[1:n * n];
    integer i, j, d, head, tail;
    Boolean procedure free(i, j); value i, j; integer i, j;
      free := if i < 1 | i > n | j < 1 | j > n then false else !wall[i, j] & steps[i, j] < 0;
    procedure enter(i, j, k); integer i, j, k;
    begin tail := tail + 1; row[tail] := i; column[tail] := j; steps[i, j] := k end;
    for i := 1 step 1 until n do
      for j := 1 step 1 until n do
      begin seed := seed * 75; seed := seed - seed % 65537 * 65537; wall[i, j] := seed < 16000 end;
    for r := 1 step 1 until rounds do
    begin
      for i := 1 step 1 until n do for j := 1 step 1 until n do steps[i, j] := -1;
      head := tail := 0; enter(1 + r - r % n * n, n % 2, 0);
      for head := head + 1 while head <= tail do
      begin
        i := row[head]; j := column[head]; total := total + steps[i, j];
        for d := 1 step 1 until 4 do
          if free(i + di[d], j + dj[d]) then enter(i + di[d], j + dj[d], steps[i, j] + 1)
      end
    end
  end;
  outinteger(1, total); outstring(1, "\n")
end
