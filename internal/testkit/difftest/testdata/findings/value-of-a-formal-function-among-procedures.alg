begin
 procedure misfit(a, b); integer a, b; ;
 integer i3;
 integer procedure p8; p8 := i3 := i3 + 1;
 procedure p17(f19); begin
  procedure p21(f22); value f22; begin outinteger(1, i3); f19 end;
  p21(f19);
  if false then p21(misfit);
 end;
 p17(p8)
end
