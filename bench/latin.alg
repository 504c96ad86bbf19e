begin comment Latin squares by backtracking, with the depth called by name and the state in Boolean matrices;
  integer n, squares, corner, pass;
  Boolean array inrow, incolumn[1:9, 1:9];

  procedure fill(row, column); integer row, column;
  begin
    integer digit;
    procedure mark(taken); value taken; Boolean taken; inrow[row, digit] := incolumn[column, digit] := taken;
    for digit := 1 step 1 until n do
      if !(inrow[row, digit] | incolumn[column, digit]) then
      begin
        mark(true);
        if column < n then fill(row, column + 1)
        else if row < n then fill(row + 1, 1)
        else begin squares := squares + 1; corner := corner + digit end;
        mark(false)
      end
  end;

  ininteger(0, n);
  for pass := 1 step 1 until n do fill(1, 1);
  outinteger(1, squares); outinteger(1, corner); outstring(1, "\n")
end
