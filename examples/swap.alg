begin
  integer i; integer array x[1:5];

  comment By name, swap(i, x[i]) changes i first, and then stores into the wrong element;
  procedure swap(a, b); integer a, b;
  begin
    integer temp;
    temp := a;
    a := b;
    b := temp
  end;

  i := 2; x[2] := 5;
  swap(i, x[i]);
  outstring(1, "i = "); outinteger(1, i);
  outstring(1, " x[2] = "); outinteger(1, x[2]);
  outstring(1, " x[5] = "); outinteger(1, x[5]);
  outstring(1, "\n")
end
