begin comment An actual that is no variable is evaluated, and so is the right side, before the fault;
  integer procedure noisy(n); value n; integer n; begin outinteger(1, n); noisy := n end;
  procedure set(x); integer x;
    x := noisy(2);
  set(noisy(1))
end
