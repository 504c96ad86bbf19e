begin comment Examinations are put into four sittings so that no two with a common candidate coincide;
  integer n, terms;
  ininteger(0, n); ininteger(0, terms);
  begin
    integer array sitting, clashes[1:n], with[1:n, 1:n];
    integer term, i, j, seed, solved, tries;

    procedure check(exam, s, clash); value exam, s; integer exam, s; label clash;
    begin integer k;
      for k := 1 step 1 until clashes[exam] do if sitting[with[exam, k]] = s then goto clash
    end;

    procedure place(exam, used, success); value exam, used; integer exam, used; label success;
    begin integer s;
      if exam > n then goto success;
      for s := 1 step 1 until (if used < 4 then used + 1 else 4) do
      begin
        tries := tries + 1; check(exam, s, refused);
        sitting[exam] := s; place(exam + 1, if s > used then s else used, success);
      refused:
      end
    end;

    seed := 3; solved := tries := 0;
    for term := 1 step 1 until terms do
    begin
      for i := 1 step 1 until n do
      begin clashes[i] := 0;
        for j := 1 step 1 until i - 1 do
        begin seed := 40692 * seed; seed := seed - seed % 2147483399 * 2147483399;
          if seed < 600000000 then begin clashes[i] := clashes[i] + 1; with[i, clashes[i]] := j end
        end
      end;
      place(1, 0, found); goto next;
    found: solved := solved + 1;
    next:
    end;
    outinteger(1, solved); outinteger(1, tries); outstring(1, "\n")
  end
end
