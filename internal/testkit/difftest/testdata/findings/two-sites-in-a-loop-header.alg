begin
 integer i1, i2, i3;
 integer array a7[0:3, 0:2];
 procedure p8(i10); integer i10; begin
  for a7[1, 0] := 1 + 1 while 1 < 4 & (i10 = i3) do begin
  end;
 end;
 integer procedure p11(i13, f14); integer i13; procedure f14; begin
  p8(((i1 - i2 - i3) ^ i13));
 end;
 i3 := 6;
 for i2 := (-9223372036854775807) step 1 until (-9223372036854775805) do begin
 end;
 p11(i3, p8);
end
