comment --pass name;
begin comment The expression gets a fresh cell, and is evaluated once;
  real procedure noisy; begin outstring(1, "evaluated "); noisy := 2 end;
  procedure store(y); ref y; cheat y; real y; begin y := y + 1; outreal(1, y) end;
  procedure relay(x); real x; store(x);
  relay(noisy + 1)
end
