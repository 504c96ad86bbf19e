begin
  procedure dump(a, count); cheat a; need count; byte array a[1:count]; integer count;
  begin
    integer i;
    for i := 1 step 1 until upper(a) do outinteger(1, a[i])
  end;
  dump(258, 3)
end
