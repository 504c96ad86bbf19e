begin comment Lists in the manner of Lisp, in two arrays: map, filter and a merge sort that take procedures;
  integer array car, cdr[1:100000];
  integer free, n, rounds, r, i, list, total;

  integer procedure cons(a, d); value a, d; integer a, d;
  begin cons := free := free + 1; car[free] := a; cdr[free] := d end;

  integer procedure map(f, l); value l; integer procedure f; integer l;
    map := if l = 0 then 0 else cons(f(car[l]), map(f, cdr[l]));

  integer procedure filter(p, l); value l; Boolean procedure p; integer l;
    filter := if l = 0 then 0 else if p(car[l]) then cons(car[l], filter(p, cdr[l])) else filter(p, cdr[l]);

  integer procedure alternate(l); value l; integer l;
    alternate := if l = 0 then 0 else cons(car[l], if cdr[l] = 0 then 0 else alternate(cdr[cdr[l]]));

  integer procedure sort(before, l); value l; Boolean procedure before; integer l;
  begin
    integer procedure merge(a, b); value a, b; integer a, b;
      merge := if a = 0 then b else if b = 0 then a
        else if before(car[b], car[a]) then cons(car[b], merge(a, cdr[b])) else cons(car[a], merge(cdr[a], b));
    sort := if l = 0 then 0 else if cdr[l] = 0 then l else merge(sort(before, alternate(l)), sort(before, alternate(cdr[l])))
  end;

  integer procedure scramble(x); value x; integer x; scramble := x * x * r - x * x * r % 1009 * 1009;
  Boolean procedure odd(x); value x; integer x; odd := x % 2 * 2 != x;
  Boolean procedure less(x, y); value x, y; integer x, y; less := x < y;
  Boolean procedure greater(x, y); value x, y; integer x, y; greater := x > y;

  ininteger(0, n); ininteger(0, rounds);
  for r := 1 step 1 until rounds do
  begin
    free := list := 0;
    for i := 1 step 1 until n do list := cons(i, list);
    list := map(scramble, list);
    total := total + car[sort(less, list)] + car[sort(greater, cons(1, filter(odd, list)))] + free
  end;
  outinteger(1, total); outstring(1, "\n")
end
