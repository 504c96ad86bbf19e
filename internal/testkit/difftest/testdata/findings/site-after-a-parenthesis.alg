begin
  real array a[1:1];
  outreal(1, a[1] -
    (a[2] - 1))
end
