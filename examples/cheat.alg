begin
  real x; string s;

  comment A cheat formal reads the bytes of its actual as another type;
  procedure dump(bytes, n); cheat bytes; value n; byte array bytes[0:255]; integer n;
  begin
    integer i;
    for i := 0 step 1 until n - 1 do outinteger(1, bytes[i]);
    outstring(1, "\n")
  end;

  x := 1; dump(x, 8);
  s := "Go"; dump(s, 3)
end
