begin
  procedure leave(l); goto l;
  leave((if false then 10 else 20));
10: outinteger(1, 10);
20: outinteger(1, 20)
end
