begin comment Aerials are to stand on a line with no two pairs at the same spacing. For each least clearance and
  each number of aerials, ever shorter sites are tried, from a given length, until one is found too short;
  integer most, longest, widest;
  ininteger(0, most); ininteger(0, longest); ininteger(0, widest);
  begin integer clearance, n, site, k, tried;
    integer array mark, kept, shortest[1:most]; Boolean array taken[1:longest];

    procedure examine(k, x, clash); value k, x; integer k, x; label clash;
    begin integer i;
      for i := k - 1 step -1 until 1 do if taken[x - mark[i]] then goto clash
    end examine;

    procedure note(k, state); value k, state; integer k; Boolean state;
    begin integer i;
      for i := 1 step 1 until k - 1 do taken[mark[k] - mark[i]] := state
    end note;

    procedure erect(k, success); value k; integer k; label success;
    begin integer x, limit;
      if k > n then goto success;
      limit := site - shortest[n - k + 1];
      for x := mark[k - 1] + clearance step 1 until limit do
      begin
        examine(k, x, unsuitable);
        tried := tried + 1; mark[k] := x;
        note(k, true); erect(k + 1, success); note(k, false);
      unsuitable:
      end
    end erect;

    shortest[1] := mark[1] := 0; tried := 0;
    for clearance := 1 step 1 until widest do
    for n := 2 step 1 until most do
    begin site := longest;
      for k := 1 step 1 until n do kept[k] := 0;
    again:
      for k := 1 step 1 until longest do taken[k] := false;
      erect(2, found);
      goto report;
    found:
      for k := 1 step 1 until n do kept[k] := mark[k];
      site := mark[n] - 1;
      goto again;
    report:
      shortest[n] := site + 1;
      for k := 1 step 1 until n do outinteger(1, kept[k]);
      outstring(1, "\n")
    end;
    outinteger(1, tried); outstring(1, "\n")
  end
end
