begin comment A value formal calls its function once, also if that has come through another formal;
  integer calls;
  integer procedure next; next := calls := calls + 1;
  procedure twice(x); value x; begin x := x + x; outinteger(1, x) end;
  procedure thrice(x); value x; begin x := x + x + x; outinteger(1, x) end;
  procedure specified(f); integer procedure f; twice(f);
  procedure inferred(f); twice(f);
  procedure tagged(f); thrice(f);
  specified(next); inferred(next); tagged(next); tagged(7); outinteger(1, calls)
end
