begin
  integer procedure noisy(n); value n; integer n;
  begin
    outstring(1, "evaluating "); outinteger(1, n); outstring(1, "\n");
    noisy := n
  end;

  comment A need formal is evaluated at its first use, and at most once;
  integer procedure cube(x, unused); need x, unused; integer x, unused;
    cube := x * x * x;

  outinteger(1, cube(noisy(3), noisy(4)));
  outstring(1, "\n")
end
