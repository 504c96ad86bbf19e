begin
  integer i;

  comment Jensen's device: term is evaluated afresh for each value of k;
  real procedure sum(k, lo, hi, term);
    value lo, hi; integer k, lo, hi; real term;
  begin
    real s;
    for k := lo step 1 until hi do s := s + term;
    sum := s
  end;

  outreal(1, sum(i, 1, 10, i * i));
  outreal(1, sum(i, 1, 100, 1 / i));
  outstring(1, "\n")
end
