begin comment Extended Euclid and running statistics through ref parameters;
  integer rounds, r, seed, a, b, g, x, y, least, most, total;

  procedure draw(state, number); ref state, number; integer state, number;
  begin
    state := state * 48271;
    state := state - state % 2147483647 * 2147483647;
    number := state % 1024 + 1
  end;

  procedure reduce(older, newer, q); ref older, newer; value q; integer older, newer, q;
  begin
    integer t;
    t := older - q * newer; older := newer; newer := t
  end;

  procedure bezout(a, b, g, x, y); value a, b; ref g, x, y; integer a, b, g, x, y;
  begin
    integer q, u, v;
    x := v := 1; y := u := 0; q := 0;
    for q := q while b != 0 do
    begin
      q := a % b;
      reduce(a, b, q); reduce(x, u, q); reduce(y, v, q)
    end;
    g := a
  end;

  procedure note(v, least, most, total); value v; ref least, most, total; integer v, least, most, total;
  begin
    if v < least then least := v;
    if v > most then most := v;
    total := total + v
  end;

  ininteger(0, rounds);
  seed := 1; least := most := total := 0;
  for r := 1 step 1 until rounds do
  begin
    draw(seed, a); draw(seed, b);
    bezout(a, b, g, x, y);
    note(x - y + g, least, most, total)
  end;
  outinteger(1, least); outinteger(1, most); outinteger(1, total);
  outstring(1, "\n")
end
