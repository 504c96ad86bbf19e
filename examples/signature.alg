begin
  comment The signature of f lets its actuals and its calls be checked at translation;
  real procedure zero(f, left, right);
    value left, right; real procedure f(value real x); real left, right;
  begin
    real middle;
    for middle := (left + right) / 2 while right - left > 1#-13 do
      if sign(f(middle)) = sign(f(left)) then left := middle else right := middle;
    zero := middle
  end;

  real procedure parabola(x); value x; real x;
    parabola := x * x - 2;

  outreal(1, zero(parabola, 0, 2));
  outreal(1, zero(cos, 1, 2));
  outstring(1, "\n")
end
