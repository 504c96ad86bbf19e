comment --arrays indirect;
begin comment The real array stays real after an integer array has been copied back to it;
  real array a[1:1];
  procedure set(u); result u; integer array u; u[1] := 1;
  set(a); a[1] := a[1] / 2; outreal(1, a[1])
end
