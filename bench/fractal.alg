begin comment A picture of Mandelbrot's set in characters, under real steps, with a procedure that writes a string's character;
  integer width, inside, rounds;
  real x, y, h;

  integer procedure escape(a, b, most); value a, b; real a, b; integer most;
  begin
    real u, v, t; integer k;
    for k := 0, k + 1 while k < most & u ^ 2 + v ^ 2 <= 4 do
    begin t := u ^ 2 - v ^ 2 + a; v := 2 * u * v + b; u := t end;
    escape := k
  end;

  procedure shade(ramp, level); string ramp; integer level;
    outchar(1, ramp, if level > length(ramp) then length(ramp) else level);

  ininteger(0, width);
  h := 1 / 2 ^ entier(ln(width) / ln(2));
  for y := -1 step h until 1 do
  begin
    for x := -2 step h until 0.5 do
    begin
      rounds := escape(x, y, 300);
      if rounds = 300 then inside := inside + 1;
      shade(".:-=+*#@", 1 + rounds % 3)
    end;
    outstring(1, "\n")
  end;
  outinteger(1, inside); outstring(1, "\n")
end
