begin comment Knight's tours by backtracking, which reports a dead end through a label formal;
  integer n, tours, x, y;
  integer array board[-1:8, -1:8], dx, dy[1:8];

  procedure place(x, y, move, blocked); value x, y, move; integer x, y, move; label blocked;
  begin
    integer k;
    if board[x, y] != 0 then goto blocked;
    if move = n * n then begin tours := tours + 1; goto blocked end;
    board[x, y] := move;
    for k := 1 step 1 until 8 do
    begin
      place(x + dx[k], y + dy[k], move + 1, next);
    next:
    end;
    board[x, y] := 0
  end;

  ininteger(0, n);
  x := 0;
  for y := 1, 2, 2, 1, -1, -2, -2, -1 do begin x := x + 1; dx[x] := y; dy[if x > 2 then x - 2 else x + 6] := y end;
  for x := -1 step 1 until n + 2 do
    for y := -1 step 1 until n + 2 do
      board[x, y] := if x < 1 | x > n | y < 1 | y > n then -1 else 0;
  for x := 1 step 1 until 3 do begin place(x, x, 1, skip); skip: end;
  outinteger(1, tours); outstring(1, "\n")
end
