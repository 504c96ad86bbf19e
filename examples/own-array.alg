begin
  comment An own array outlives its block. When its bounds move, it keeps
    the elements that lie within both the old and the new ones;
  procedure visit(lo, hi); value lo, hi; integer lo, hi;
  begin
    own integer array visits[lo:hi];
    integer i;
    for i := lo step 1 until hi do
    begin
      visits[i] := visits[i] + 1;
      outinteger(1, visits[i])
    end;
    outstring(1, "\n")
  end;

  visit(1, 4);
  visit(3, 6);
  visit(1, 6)
end
