begin comment Spikes are taken out of logged counts and voltages by a median of five, with one set of helpers for both types;
  integer n, tapes, tape, i, seed, a, b, c, d, e, counts, bad;
  real p, q, r, s, t, volts;

  procedure order(x, y, w); if x > y then begin w := x; x := y; y := w end;
  procedure limit(x, low, high); if x < low then x := low else if x > high then x := high;
  procedure add(total, x); total := total + x;
  Boolean procedure far(x, y, gap); far := x - y > gap | y - x > gap;

  procedure median(a, b, c, d, e, w);
  begin comment leaves the median in c;
    order(a, b, w); order(d, e, w); order(a, d, w); order(b, e, w);
    order(b, c, w); order(c, d, w); order(b, c, w)
  end;

  ininteger(0, n); ininteger(0, tapes); seed := 5; counts := bad := 0; volts := 0;
  begin integer array count[1:n]; array volt[1:n]; integer iw; real rw;
    for tape := 1 step 1 until tapes do
    begin
      for i := 1 step 1 until n do
      begin seed := 3125 * seed; seed := seed - seed % 67108864 * 67108864;
        count[i] := seed % 65536; volt[i] := (seed - count[i] * 65536) / 4096
      end;
      for i := 3 step 1 until n - 2 do
      begin
        a := count[i - 2]; b := count[i - 1]; c := count[i]; d := count[i + 1]; e := count[i + 2];
        median(a, b, c, d, e, iw); if far(c, count[i], 400) then add(bad, 1);
        limit(c, 200, 800); add(counts, c);
        p := volt[i - 2]; q := volt[i - 1]; r := volt[i]; s := volt[i + 1]; t := volt[i + 2];
        median(p, q, r, s, t, rw); if far(r, volt[i], 6.5) then add(bad, 1);
        limit(r, 2.5, 12.5); add(volts, r)
      end
    end
  end;
  outinteger(1, bad); outinteger(1, counts); outinteger(1, entier(volts)); outstring(1, "\n")
end
