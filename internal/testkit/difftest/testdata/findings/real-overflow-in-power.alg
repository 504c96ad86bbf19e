begin comment An overflow is noticed when the value reaches a real power;
  real x;
  x := maxreal; x := x * 2;
  outinteger(1, 1);
  x := 2 ^ x;
  outinteger(1, 2)
end
