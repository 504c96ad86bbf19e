begin
 integer i, j, k;
 integer array a[0:2];
 integer procedure flip; flip := i := 1 - i;
 procedure p(depth, x, y, z); value depth; integer depth, x, y, z;
 if depth > 0 then begin
  for z := 1 step z until 3 do y := j := depth * flip + depth;
  p(depth - 1, if j > 0 then z else z, y, y);
  outinteger(1, y);
  p(depth - 1, flip, if y != z then j else x, z)
 end;
 p(2, i, a[1 + sign(k)], a[1 + sign(k)]);
 outinteger(1, j)
end
