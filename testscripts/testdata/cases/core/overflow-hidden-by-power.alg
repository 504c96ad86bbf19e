begin real x;
  x := 1e200;
  outreal(1, (x * x) ^ (-1))
end
