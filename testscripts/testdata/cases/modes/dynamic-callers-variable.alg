begin
  comment Only callers declare n. A jump undoes their bindings, and without one its use is a fault;
  procedure show(wanted); value wanted; Boolean wanted; if wanted then outinteger(1, n);
  procedure inner(out); label out; begin integer n; n := 2; show(true); goto out end;
  procedure outer; begin integer n; n := 1; inner(back); back: show(true) end;
  outer; show(false); outinteger(1, 3);
  show(true)
end
