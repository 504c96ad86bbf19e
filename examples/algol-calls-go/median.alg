begin
  real array sample[1:5];

  comment The bodies of these two are in median.go.;
  procedure sort(a); real array a; code;
  real procedure hypot(x, y); value x, y; real x, y; code;

  sample[1] := hypot(3, 4);
  sample[2] := hypot(20, 21);
  sample[3] := hypot(5, 12);
  sample[4] := hypot(7, 24);
  sample[5] := hypot(8, 15);
  sort(sample);
  outstring(1, "The median is "); outreal(1, sample[3]);
  outstring(1, "\n")
end
