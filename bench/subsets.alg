begin comment Choices and partitions, each handed to a procedure that says what comes next, and which may start a search of its own;
  integer n, found, check; integer array chosen[1:40];

  procedure choose(k, low, next); value k, low; integer k, low; procedure next;
  begin integer i;
    if k = 0 then next else for i := low step 1 until n - k + 1 do begin chosen[k] := i; choose(k - 1, i + 1, next) end
  end;

  procedure split(rest, largest, parts, next); value rest, largest, parts; integer rest, largest, parts; procedure next;
  begin integer p;
    if rest = 0 then next(parts)
    else for p := (if rest < largest then rest else largest) step -1 until 1 do split(rest - p, p, parts + 1, next)
  end;

  procedure examine;
  begin integer sum, i;
    procedure note(parts); integer parts; if parts = sum % 16 then found := found + 1;
    sum := 0;
    for i := 1 step 1 until 5 do sum := sum + chosen[i];
    check := check + sum;
    split(chosen[5], chosen[4] - chosen[5], 0, note)
  end;

  ininteger(0, n);
  choose(5, 1, examine);
  outinteger(1, found); outinteger(1, check); outstring(1, "\n")
end
