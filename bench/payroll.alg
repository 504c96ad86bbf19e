begin comment Pay reviews in a firm: each month one division gets a rise, the ceilings are applied and the bill is added up;
  integer staff, months;
  ininteger(0, staff); ininteger(0, months);
  begin
    integer array junior, colleague, salary[1:staff];
    integer k, boss, seed, month, bill, capped, permille;

    procedure everyone under(head, grade, action); value head, grade; integer head, grade; procedure action;
    begin integer member;
      action(salary[head], grade);
      member := junior[head];
      for member := member while member != 0 do
      begin everyone under(member, grade + 1, action); member := colleague[member] end
    end;

    procedure rise(pay, grade); integer pay, grade; pay := pay + pay * permille % 1000;

    procedure ceiling(pay, grade); integer pay, grade;
      if pay > 90000 - 2000 * grade then begin pay := 90000 - 2000 * grade; capped := capped + 1 end;

    procedure charge(pay, grade); integer pay, grade; bill := bill + pay;

    seed := 11; bill := capped := 0;
    for k := 1 step 1 until staff do begin junior[k] := colleague[k] := 0; salary[k] := 20000 + 3 * k end;
    for k := 2 step 1 until staff do
    begin seed := 421 * seed + 54773; seed := seed - seed % 259200 * 259200;
      boss := 1 + seed * (k - 1) % 259200; colleague[k] := junior[boss]; junior[boss] := k
    end;
    for month := 1 step 1 until months do
    begin permille := 1 + month - month % 3 * 3;
      everyone under(1 + month - month % 7 * 7, 0, rise);
      everyone under(1, 0, ceiling); everyone under(1, 0, charge)
    end;
    outinteger(1, bill); outinteger(1, capped); outstring(1, "\n")
  end
end
