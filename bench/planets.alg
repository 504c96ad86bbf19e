begin comment Five bodies under gravity, with vectors of three as local arrays and procedures that take them whole;
  integer steps, s, i, c;
  array position, velocity[1:5, 1:3], mass[1:5];

  real procedure norm(v); array v; norm := sqrt(v[1] ^ 2 + v[2] ^ 2 + v[3] ^ 2);

  procedure advance(dt); value dt; real dt;
  begin
    integer i, j, c;
    for i := 1 step 1 until 4 do
      for j := i + 1 step 1 until 5 do
      begin
        array d[1:3]; real pull;
        for c := 1, 2, 3 do d[c] := position[i, c] - position[j, c];
        pull := dt / norm(d) ^ 3;
        for c := 1, 2, 3 do
        begin
          velocity[i, c] := velocity[i, c] - d[c] * mass[j] * pull;
          velocity[j, c] := velocity[j, c] + d[c] * mass[i] * pull
        end
      end;
    for i := 1 step 1 until 5 do
      for c := 1 step 1 until 3 do position[i, c] := position[i, c] + dt * velocity[i, c]
  end;

  ininteger(0, steps);
  mass[1] := 40;
  for i := 2 step 1 until 5 do
  begin mass[i] := 0.001; position[i, 1] := 3 * i; position[i, 3] := 0.125; velocity[i, 2] := sqrt(40 / (3 * i)) end;
  for s := 1 step 1 until steps do advance(0.001);
  for c := 1, 2 do outinteger(1, entier(1000 * position[2, c]));
  outstring(1, "\n")
end
