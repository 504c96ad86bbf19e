begin comment A bill of materials is exploded for each order, and a procedure is applied to the entry of every part;
  integer items, weeks;
  ininteger(0, items); ininteger(0, weeks);
  begin
    integer array first, next, uses, price, on hand[1:items];
    integer i, parent, week, order, seed, cost, short, bought, turnover;

    integer procedure pick(n); value n; integer n;
    begin seed := seed * 48271; seed := seed - seed % 2147483647 * 2147483647;
      pick := 1 + seed - seed % n * n
    end;

    procedure explode(item, quantity, file, action);
      value item, quantity; integer item, quantity; integer array file; procedure action;
    if first[item] = 0 then action(file[item], quantity) else
    begin integer part;
      part := first[item];
      for part := part while part != 0 do
      begin explode(part, quantity * uses[part], file, action); part := next[part] end
    end explode;

    procedure charge(entry, quantity); value quantity; integer entry, quantity;
      cost := cost + entry * quantity;

    procedure issue(entry, quantity); value quantity; integer entry, quantity;
    begin
      if entry < quantity then
      begin short := short + 1; bought := bought + 4 * quantity; entry := entry + 4 * quantity end;
      entry := entry - quantity
    end;

    procedure revalue(entry, quantity); value quantity; integer entry, quantity;
      entry := if quantity > 200 & entry > 20 then entry - entry % 20 else entry + 1;

    seed := 1971;
    for i := 1 step 1 until items do
    begin first[i] := next[i] := 0; uses[i] := pick(3); price[i] := pick(500); on hand[i] := pick(100) end;
    comment Items 1 to 10 are the finished products;
    for i := 11 step 1 until items do
    begin parent := pick(i % 3 + 7); next[i] := first[parent]; first[parent] := i end;

    short := bought := turnover := 0;
    for week := 1 step 1 until weeks do
    begin
      for i := 1 step 1 until 10 do
      begin order := pick(12); cost := 0;
        explode(i, order, price, charge); turnover := turnover + cost;
        explode(i, order, on hand, issue)
      end;
      explode(pick(10), 10, price, revalue)
    end;
    outinteger(1, turnover); outinteger(1, short); outinteger(1, bought); outstring(1, "\n")
  end
end
