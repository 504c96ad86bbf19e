begin comment Noughts and crosses searched to its end, with the board passed by value and the best move by name;
  integer rounds, r, nodes, move, sum;
  integer array empty[1:9], line[1:8, 1:3];

  Boolean procedure won(board, player); value player; integer array board; integer player;
  begin
    integer l;
    won := true;
    for l := 1 step 1 until 8 do
      if board[line[l, 1]] + board[line[l, 2]] + board[line[l, 3]] = 3 * player then goto known;
    won := false;
  known:
  end;

  integer procedure worth(board, square, player, best); value board, square, player;
    integer array board; integer square, player, best;
  begin
    integer s, w, least, reply;
    nodes := nodes + 1; board[square] := player; least := 2;
    if won(board, player) then least := 1 else
      for s := 1 step 1 until 9 do if board[s] = 0 then
      begin
        w := -worth(board, s, -player, reply);
        if w < least then begin least := w; best := s end
      end;
    worth := if least = 2 then 0 else least
  end;

  for r := 1, 2, 3 do for move := 1, 2, 3 do
  begin line[r, move] := line[move + 3, r] := 3 * r + move - 3; line[7, r] := 4 * r - 3; line[8, r] := 2 * r + 1 end;
  ininteger(0, rounds);
  for r := 1 step 1 until (rounds - 3) * (rounds - 3) * 2 do
  begin sum := sum + worth(empty, 1 + r - r % 9 * 9, 1, move); sum := sum + move end;
  outinteger(1, nodes); outinteger(1, sum); outstring(1, "\n")
end
