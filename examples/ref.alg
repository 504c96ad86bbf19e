begin
  integer i; integer array x[1:5];

  comment A ref formal is located once, at the call, so this swap works;
  procedure swap(a, b); ref a, b; integer a, b;
  begin
    integer temp;
    temp := a;
    a := b;
    b := temp
  end;

  i := 2; x[2] := 5;
  swap(i, x[i]);
  outinteger(1, i); outinteger(1, x[2]); outinteger(1, x[5]);
  outstring(1, "\n")
end
