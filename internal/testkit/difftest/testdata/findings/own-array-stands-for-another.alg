comment --arrays indirect;
begin
  integer array a[-2:7];
  procedure p; begin own integer array kept[0:2]; outinteger(1, kept[1]); kept[1] := 9; kept := a end;
  a[1] := 5; p; p;
  outinteger(1, a[-2]); outinteger(1, a[1])
end
