begin comment Pen movements of an incremental plotter for a drawing of straight lines;
  integer lines, k, seed, penx, peny, tox, toy, ink, turns;
  integer array tally[1:8];

  procedure move(x, y, xn, yn) counts:(tally, bends);
    integer x, y, xn, yn, bends; integer array tally;
  comment move takes the pen from (x, y) to (xn, yn) by unit steps in the eight directions, numbered
    anticlockwise from east, which keep nearest to the true line. Each step is counted in tally, and each
    change of direction in bends. On exit x = xn and y = yn;
  begin integer a, b, d, t, axial, diagonal, code, last;
    switch go := E, NE, N, NW, W, SW, S, SE;
    a := xn - x; b := yn - y; last := 0;
    if b < 0 then goto below;
    diagonal := if a < 0 then 4 else 2; axial := 3; goto fold;
  below: diagonal := if a < 0 then 6 else 8; axial := 7;
  fold: if iabs(a) < iabs(b) then goto steep;
    axial := if a < 0 then 5 else 1;
    a := iabs(a); b := iabs(b); goto start;
  steep: t := iabs(a); a := iabs(b); b := t;
  start: d := 2 * b - a;
  test: if x = xn & y = yn then goto exit;
    if d < 0 then code := axial else begin code := diagonal; d := d - 2 * a end;
    d := d + 2 * b;
    goto go[code];
  NE: y := y + 1;
  E: x := x + 1; goto count;
  NW: x := x - 1;
  N: y := y + 1; goto count;
  SW: y := y - 1;
  W: x := x - 1; goto count;
  SE: x := x + 1;
  S: y := y - 1;
  count: tally[code] := tally[code] + 1;
    if code = last then goto test;
    bends := bends + 1; last := code; goto test;
  exit:
  end move;

  integer procedure point(size); integer size;
  begin seed := 16807 * seed; seed := seed - seed % 2147483647 * 2147483647;
    point := seed - seed % size * size
  end point;

  ininteger(0, lines);
  seed := 1963; penx := peny := turns := ink := 0;
  for k := 1 step 1 until 8 do tally[k] := 0;
  for k := 1 step 1 until lines do
  begin tox := point(3000); toy := point(1100);
    move(penx, peny, tox, toy) counts:(tally, turns)
  end;
  for k := 1 step 1 until 8 do begin outinteger(1, tally[k]); ink := ink + tally[k] end;
  outstring(1, "\n");
  outinteger(1, ink); outinteger(1, turns); outinteger(1, penx); outinteger(1, peny); outstring(1, "\n")
end
