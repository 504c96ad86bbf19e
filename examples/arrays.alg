begin
  integer array u[1:3], v[1:2];

  comment A star takes its bound from the actual;
  procedure show(a); integer array a[1:*];
  begin
    integer i;
    for i := 1 step 1 until upper(a) do outinteger(1, a[i]);
    outstring(1, "\n")
  end;

  u[1] := 1; u[2] := 2; u[3] := 3;
  v[1] := 7; v[2] := 8;
  comment This copies the elements of v. With --arrays indirect, u refers to them instead;
  u := v;
  u[1] := 0;
  show(u);
  show(v)
end
