begin
  comment A default may use earlier formals, and keyword actuals come in any order;
  procedure count(lo, hi := lo + 2, by := 1);
    value lo, hi, by; integer lo, hi, by;
  begin
    integer i;
    for i := lo step by until hi do outinteger(1, i);
    outstring(1, "\n")
  end;

  count(1);
  count(1, 9, by := 4);
  count(by := -1, hi := 3, lo := 5)
end
