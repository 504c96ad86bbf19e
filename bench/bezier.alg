begin comment The length of the plotter's path along cubic curves, which are halved until each piece is nearly straight;
  integer curves, c, k, seed, strokes; real ink; array px, py[0:3];

  real procedure dist(dx, dy); value dx, dy; real dx, dy; dist := sqrt(dx * dx + dy * dy);

  procedure halve(p, l, r); array p, l, r;
  begin real m;
    m := (p[1] + p[2]) / 2;
    l[0] := p[0]; l[1] := (p[0] + p[1]) / 2; l[2] := (l[1] + m) / 2;
    r[3] := p[3]; r[2] := (p[2] + p[3]) / 2; r[1] := (m + r[2]) / 2;
    l[3] := r[0] := (l[2] + r[1]) / 2
  end;

  real procedure trace(x, y, tol); value tol; array x, y; real tol;
  begin real bend; integer i;
    bend := 0;
    for i := 1, 2 do
      bend := bend + abs(x[i - 1] - 2 * x[i] + x[i + 1]) + abs(y[i - 1] - 2 * y[i] + y[i + 1]);
    if bend <= tol then
    begin strokes := strokes + 1; trace := dist(x[3] - x[0], y[3] - y[0]) end
    else
    begin array xl, yl, xr, yr[0:3];
      halve(x, xl, xr); halve(y, yl, yr);
      trace := trace(xl, yl, tol) + trace(xr, yr, tol)
    end
  end;

  integer procedure coordinate;
  begin seed := 171 * seed; seed := seed - seed % 30269 * 30269; coordinate := seed % 30 end;

  ininteger(0, curves); seed := 17; strokes := 0; ink := 0;
  for c := 1 step 1 until curves do
  begin
    for k := 0 step 1 until 3 do begin px[k] := coordinate; py[k] := coordinate end;
    ink := ink + trace(px, py, 0.01)
  end;
  outinteger(1, strokes); outinteger(1, entier(ink)); outstring(1, "\n")
end
