begin
  comment Exercise 7. The post office may add one new stamp. Which value saves the most stamps on all postages up to top?;
  integer top, last, new, best, bestnew, t;

  integer procedure needed(extra);
  value extra; integer extra;
  begin
    integer array few[0:top];
    integer amount, stamp, total;

    Boolean procedure fits;
      fits := stamp <= amount;

    procedure try;
    begin
      if few[amount - stamp] + 1 < few[amount] then few[amount] := few[amount - stamp] + 1
    end;

    few[0] := 0;
    total := 0;
    for amount := 1 step 1 until top do
    begin
      few[amount] := amount;
      for stamp := 2 step 1 until 5, 10, 20, 25, 50 step 50 until 200, extra do
      begin
        if fits then try
      end;
      total := total + few[amount]
    end;
    needed := total
  end;

  ininteger(0, top);
  ininteger(0, last);
  best := needed(1);
  bestnew := 1;
  for new := 6 step 1 until last do
  begin
    t := needed(new);
    if t < best then begin best := t; bestnew := new end
  end;
  outinteger(1, bestnew);
  outinteger(1, best);
  outstring(1, "\n")
end
