begin comment A queue at a bank, with a generator in own variables, statistics by name and events through a switch;
  integer customers, waiting, head, tail, lost, served;
  real clock, arrival, departure, waits, squares, longest;
  array since[0:15];
  switch event := arrives, leaves;

  real procedure uniform;
  begin
    own integer x;
    x := 69069 * x + 1; x := x - x % 4294967296 * 4294967296;
    uniform := (x + 0.5) / 4294967296
  end;

  real procedure exponential(mean); real mean; exponential := -mean * ln(uniform);

  procedure observe(x, sum, sumofsquares, maximum); value x; real x, sum, sumofsquares, maximum;
  begin sum := sum + x; sumofsquares := sumofsquares + x ^ 2; if x > maximum then maximum := x end;

  procedure advance(pointer); integer pointer; pointer := if pointer = 15 then 0 else pointer + 1;

  ininteger(0, customers);
  customers := customers % 2;
next:
  goto if served >= customers then report else event[if waiting = 0 | arrival <= departure then 1 else 2];
arrives:
  clock := arrival; arrival := clock + exponential(1);
  if waiting = 16 then lost := lost + 1 else
  begin
    since[tail] := clock; advance(tail); waiting := waiting + 1;
    if waiting = 1 then departure := clock + exponential(0.9)
  end;
  goto next;
leaves:
  clock := departure; observe(clock - since[head], waits, squares, longest);
  advance(head); waiting := waiting - 1; served := served + 1;
  if waiting > 0 then departure := clock + exponential(0.9);
  goto next;
report:
  outinteger(1, lost); outinteger(1, entier(1000 * waits / served)); outinteger(1, entier(squares / served));
  outinteger(1, entier(longest)); outstring(1, "\n")
end
