begin comment A balanced search tree in arrays, whose links are changed through formals called by name;
  integer n, rounds, r, seed, total;
  ininteger(0, n); ininteger(0, rounds); seed := 1;
  for r := 1 step 1 until rounds do
  begin
    integer array key, height[0:n], son[0:n, 0:1]; integer root, used, i;

    procedure measure(t); value t; integer t;
      height[t] := 1 + (if height[son[t, 0]] > height[son[t, 1]] then height[son[t, 0]] else height[son[t, 1]]);

    procedure rotate(link, side); value side; integer link, side;
    begin integer t, u;
      t := link; u := son[t, side]; son[t, side] := son[u, 1 - side]; son[u, 1 - side] := t;
      measure(t); measure(u); link := u
    end;

    procedure insert(x, link); value x; integer x, link;
    begin integer t, side;
      t := link;
      if t = 0 then begin link := used := used + 1; key[used] := x; height[used] := 1 end
      else if x != key[t] then
      begin
        side := if x < key[t] then 0 else 1;
        insert(x, son[t, side]);
        if height[son[t, side]] - height[son[t, 1 - side]] < 2 then measure(t) else
        begin
          if height[son[son[t, side], 1 - side]] > height[son[son[t, side], side]] then rotate(son[t, side], 1 - side);
          rotate(link, side)
        end
      end
    end;

    root := used := 0;
    for i := 1 step 1 until n do
    begin seed := seed * 16807; seed := seed - seed % 2147483647 * 2147483647; insert(seed % 1000, root) end;
    total := total + used + height[root]
  end;
  outinteger(1, total); outstring(1, "\n")
end
