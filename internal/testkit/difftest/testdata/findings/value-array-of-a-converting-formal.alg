comment --arrays indirect;
begin comment Elements that need converting are copied, also in the indirect model;
  real array a[1:1];
  procedure set(u); value u; integer array u; u[1] := 1;
  procedure relay(v); integer array v; set(v);
  relay(a); outreal(1, a[1])
end
