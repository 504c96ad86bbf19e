begin comment Ordering rules for a depot, each given as an expression in the stock, are tried on random demand;
  integer days, level, stock, due;

  integer procedure draw(n); value n; integer n;
  begin own integer x;
    x := 25173 * x + 13849; x := x - x % 65536 * 65536;
    draw := x * n % 65536
  end;

  integer procedure demand;
  begin own Boolean busy;
    if draw(20) = 0 then busy := !busy;
    demand := if busy then 5 + draw(12) else draw(8)
  end;

  integer procedure trial(reorder, quantity); Boolean reorder; integer quantity;
  begin integer day, slot, cost; integer array lorry[0:7];

    procedure review;
      if reorder then
      begin integer q, when;
        q := quantity; when := slot + 2 + draw(4); if when > 7 then when := when - 8;
        lorry[when] := lorry[when] + q; due := due + q; cost := cost + 120
      end;

    procedure sell(wanted); value wanted; integer wanted;
      if wanted <= stock then stock := stock - wanted
      else begin cost := cost + 25 * (wanted - stock); stock := 0 end;

    for slot := 0 step 1 until 7 do lorry[slot] := 0;
    stock := 50; due := cost := slot := 0;
    for day := 1 step 1 until days do
    begin slot := if slot = 7 then 0 else slot + 1;
      stock := stock + lorry[slot]; due := due - lorry[slot]; lorry[slot] := 0;
      sell(demand); review; cost := cost + stock
    end;
    trial := cost
  end;

  ininteger(0, days);
  for level := 20 step 10 until 60 do
  begin
    outinteger(1, trial(stock + due < level, 40));
    outinteger(1, trial(stock + due < level, 2 * level - stock - due));
    outinteger(1, trial(due = 0 & stock < level, level + 20)); outstring(1, "\n")
  end
end
