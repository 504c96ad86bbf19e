begin comment A recursive walk of a search tree that hands each key, by name, to a procedure formal;
  integer n, rounds;
  ininteger(0, n);
  ininteger(0, rounds);
  begin
    integer array key, left, right[1:n];
    integer root, used, sum, seed, r;

    procedure insert(link, k); value k; integer link, k;
      if link = 0 then
      begin used := used + 1; key[used] := k; link := used end
      else
      begin
        integer node;
        node := link;
        if k < key[node] then insert(left[node], k) else insert(right[node], k)
      end;

    procedure walk(node, visit); value node; integer node; procedure visit;
      if node != 0 then
      begin walk(left[node], visit); visit(key[node]); walk(right[node], visit) end;

    procedure add(k); integer k; sum := sum + k;
    procedure bump(k); integer k; k := k + 1;

    seed := 1;
    for r := 1 step 1 until n do
    begin
      seed := seed * 1103 + 12347; seed := seed - seed % 1048573 * 1048573;
      insert(root, seed)
    end;
    for r := 1 step 1 until rounds do begin walk(root, bump); walk(root, add) end;
    outinteger(1, sum); outstring(1, "\n")
  end
end
