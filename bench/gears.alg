begin comment Exercise 7. A lathe has a lead screw of 8 threads to the inch. For each metric pitch find
  the four change wheels A, B, C, D which cut it best. The pitches are in hundredths of a millimetre;
  integer PITCH, LAST, EXACT, TRAINS, CHECK, WORST;

  procedure CHOOSE(P); value P; integer P;
  begin integer A, B, C, D, BESTA, BESTB, BESTC, BESTD, ERRTOP, ERRBOTTOM;

    Boolean procedure FITS;
    begin comment the wheels must not touch the other shafts, and we have only one of each;
      FITS := false;
      if A + B >= C + 15 then
      begin
        if C + D >= B + 15 then FITS := A != B & A != C & A != D & B != C & B != D & C != D
      end
    end;

    procedure TRY;
    begin integer TOP, BOTTOM;
      comment the pitch cut is 635 * A * C / (2 * B * D), and I keep the error as a fraction;
      TRAINS := TRAINS + 1;
      BOTTOM := 2 * B * D;
      TOP := 635 * A * C - P * BOTTOM;
      if TOP < 0 then TOP := -TOP;
      if TOP * ERRBOTTOM < ERRTOP * BOTTOM then
      begin
        ERRTOP := TOP; ERRBOTTOM := BOTTOM;
        BESTA := A; BESTB := B; BESTC := C; BESTD := D
      end
    end;

    ERRTOP := 1000; ERRBOTTOM := 1;
    BESTA := 0; BESTB := 0; BESTC := 0; BESTD := 0;
    for A := 20, 21, 25 step 5 until 75, 38 do
      for B := 20 step 5 until 100, 38, 63, 127 do
        for C := 20, 21, 25 step 5 until 75, 38, 46, 63 do
          for D := 40 step 5 until 100, 57, 73, 110, 120, 127 do
            if FITS then TRY;
    if ERRTOP = 0 then EXACT := EXACT + 1;
    if 10000 * ERRTOP % ERRBOTTOM > WORST then WORST := 10000 * ERRTOP % ERRBOTTOM;
    CHECK := CHECK + BESTA + 2 * BESTB + 3 * BESTC + 4 * BESTD;
    if P % 100 * 100 = P then
    begin
      outinteger(1, P); outinteger(1, BESTA); outinteger(1, BESTB); outinteger(1, BESTC); outinteger(1, BESTD);
      outstring(1, "\n")
    end
  end;

  ininteger(0, LAST);
  EXACT := 0; TRAINS := 0; CHECK := 0; WORST := 0;
  for PITCH := 25, 35, 50, 75, 100 step 1 until LAST do CHOOSE(PITCH);
  outinteger(1, TRAINS); outinteger(1, EXACT); outinteger(1, WORST); outinteger(1, CHECK); outstring(1, "\n")
end
