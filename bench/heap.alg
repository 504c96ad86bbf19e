begin comment A simulation of events with a heap, in which real division and abs serve for integers;
  integer size, n, events, seed, i, drift;
  ininteger(0, n);
  ininteger(0, events);
  begin
    real array time[1:n]; integer array owner, served[1:n];
    real now; integer who, previous;

    real procedure random;
    begin seed := 125 * seed; seed := seed - 2796203 * entier(seed / 2796203); random := seed / 2796203 end;

    procedure schedule(t, p); value t, p; real t; integer p;
    begin
      integer i, parent;
      i := size := size + 1;
    up:
      parent := entier(i / 2);
      if parent >= 1 then
      begin
        if time[parent] > t then
        begin time[i] := time[parent]; owner[i] := owner[parent]; i := parent; goto up end
      end;
      time[i] := t; owner[i] := p
    end;

    procedure take(t, p); real t; integer p;
    begin
      integer i, child; real last;
      t := time[1]; p := owner[1]; last := time[size]; size := size - 1; i := 1;
      for child := 2 * i while child <= size do
      begin
        if child < size then begin if time[child + 1] < time[child] then child := child + 1 end;
        if last <= time[child] then goto settled;
        time[i] := time[child]; owner[i] := owner[child]; i := child
      end;
    settled:
      time[i] := last; owner[i] := owner[size + 1]
    end;

    seed := 100001;
    for i := 1 step 1 until n do schedule(random, i);
    for i := 1 step 1 until events do
    begin
      take(now, who);
      served[who] := served[who] + 1;
      drift := drift + abs(who - previous); previous := who;
      schedule(now + random ^ 3, who)
    end;
    outinteger(1, entier(now)); outinteger(1, served[1]); outinteger(1, drift); outstring(1, "\n")
  end
end
