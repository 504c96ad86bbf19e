begin
  integer procedure down(n); value n; integer n; down := down(n + 1) - 1;
  outstring(1, "before\n");
  outinteger(1, down(0))
end
