begin comment A value result formal is located in its turn, but read after all the actuals;
  integer i;
  integer procedure bump; bump := i := i + 1;
  procedure p(x, y); value result x; value y; integer x, y; outinteger(1, x);
  p(i, bump)
end
