begin comment Dates to day numbers and back, and Easter, with results by name and floors by entier;
  integer years, year, month, day, y, m, d, fridays, april;

  integer procedure mod(a, b); value a, b; integer a, b; mod := a - b * entier(a / b);

  integer procedure number(d, m, y); value d, m, y; integer d, m, y;
  begin
    if m > 2 then m := m - 3 else begin m := m + 9; y := y - 1 end;
    number := 365 * y + y % 4 - y % 100 + y % 400 + (153 * m + 2) % 5 + d
  end;

  procedure date(j, d, m, y); value j; integer j, d, m, y;
  begin
    y := (4 * j - 1) % 146097; j := 4 * j - 1 - 146097 * y; d := j % 4;
    j := (4 * d + 3) % 1461; d := (4 * d + 7 - 1461 * j) % 4;
    m := (5 * d - 3) % 153; d := (5 * d + 2 - 153 * m) % 5; y := 100 * y + j;
    if m < 10 then m := m + 3 else begin m := m - 9; y := y + 1 end
  end;

  procedure easter(year, month, day); value year; integer year, month, day;
  begin integer golden, century, epact;
    golden := mod(year, 19) + 1; century := year % 100 + 1;
    epact := mod(11 * golden + 27 + (8 * century + 5) % 25 - 3 * century % 4, 30);
    if epact = 25 & golden > 11 | epact = 24 then epact := epact + 1;
    day := 44 - epact; if day < 21 then day := day + 30;
    day := day + 7 - mod(5 * year % 4 - 3 * century % 4 + 2 + day, 7);
    if day > 31 then begin month := 4; day := day - 31 end else month := 3
  end;

  ininteger(0, years);
  for year := 1600 step 1 until 1600 + years do
  begin
    for month := 1 step 1 until 12 do if mod(number(13, month, year), 7) = 3 then fridays := fridays + 1;
    easter(year, month, day); date(number(day, month, year) + 49, d, m, y);
    if m = 5 then april := april + d + y - year
  end;
  outinteger(1, fridays); outinteger(1, april); outstring(1, "\n")
end
