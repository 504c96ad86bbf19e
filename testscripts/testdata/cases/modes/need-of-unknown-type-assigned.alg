begin
  comment An assignment evaluates nothing, also where only the actual's value could tell its type;
  integer calls;
  integer procedure count; count := calls := calls + 1;
  procedure store(x, v); x := v;
  procedure set(u, v); need u; begin u := 1; u := v; outreal(1, u) end;
  procedure pass(u); need u; begin store(u, 7); outreal(1, u) end;
  procedure add(u); need u; begin u := u + 1; u := u + 0.25; outreal(1, u) end;
  procedure all(e); begin set(e, 2.5); pass(e); pass(e + 1); outinteger(1, calls); add(e) end;
  all(count + 1); all(count / 2)
end
