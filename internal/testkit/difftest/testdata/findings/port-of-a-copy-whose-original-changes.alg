begin integer k;
  integer procedure after(n, x, fx); value n; integer n, x, fx;
  begin integer low;
    low := n + 1; x := low; low := n + 20; after := fx + low
  end;
  outinteger(1, after(1, k, 100 * k))
end
