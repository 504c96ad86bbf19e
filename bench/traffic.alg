begin comment Cars on a ring road with one signal. The little procedures serve for integers and reals alike;
  integer cars, road, seconds;

  procedure add(total, amount); total := total + amount;
  procedure atmost(x, limit); if x > limit then x := limit;
  procedure atleast(x, limit); if x < limit then x := limit;
  procedure wrap(x, period); if x >= period then x := x - period else if x < 0 then x := x + period;

  Boolean procedure chance(percent); value percent; integer percent;
  begin own integer r;
    r := 1103515245 * r + 12345; r := r - r % 2147483648 * 2147483648;
    chance := r * 100 % 2147483648 < percent
  end;

  Boolean procedure red;
  begin own integer left; own Boolean green;
    if left = 0 then begin green := !green; left := if green then 50 else 20 end;
    left := left - 1; red := !green
  end;

  real procedure smoothed(x); value x; real x;
  begin own real mean;
    smoothed := mean := mean + 0.05 * (x - mean)
  end;

  ininteger(0, cars); ininteger(0, seconds); road := 7 * cars;
  begin integer array place, speed[1:cars];
    integer t, c, v, gap, first, moved, standing, jam, laps; real fuel, burn, flow, best; Boolean halt;
    for c := 1 step 1 until cars do begin place[c] := 7 * (c - 1); speed[c] := 0 end;
    jam := laps := 0; fuel := best := 0;
    for t := 1 step 1 until seconds do
    begin halt := red; moved := standing := 0; first := place[1];
      for c := 1 step 1 until cars do
      begin
        gap := (if c = cars then first else place[c + 1]) - place[c] - 1; wrap(gap, road);
        v := speed[c] + 1; atmost(v, 5); atmost(v, gap);
        if halt then atmost(v, road - 1 - place[c]);
        if chance(15) then begin add(v, -1); atleast(v, 0) end;
        burn := 0.11 * v + 0.37 * (v * v - speed[c] * speed[c]); atleast(burn, 0.23); atmost(burn, 3.1);
        add(fuel, burn); add(moved, v);
        if v = 0 then add(standing, 1);
        speed[c] := v; add(place[c], v);
        if place[c] >= road then add(laps, 1);
        wrap(place[c], road)
      end;
      flow := smoothed(moved / road); atleast(best, flow); atleast(jam, standing)
    end;
    outinteger(1, laps); outinteger(1, jam); outinteger(1, place[1]);
    outinteger(1, entier(10000 * best)); outinteger(1, entier(1000 * fuel / cars / seconds)); outstring(1, "\n")
  end
end
