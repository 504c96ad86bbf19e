begin comment It has the type of its actual, and assigning to it evaluates nothing;
  integer procedure noisy(n); value n; integer n; begin outstring(1, "evaluated "); noisy := n end;
  procedure p(x); need x; begin x := 2.6; outreal(1, x) end;
  p(noisy(1)); p(noisy(1) / 2)
end
