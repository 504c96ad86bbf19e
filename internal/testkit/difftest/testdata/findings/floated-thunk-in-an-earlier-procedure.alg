begin comment Inlining puts a use of the thunk before the procedure that it was moved out of;
  integer n;
  procedure outer(k, x); value k; integer k, x;
  begin integer y;
    procedure earlier(m); value m; integer m; if m > 0 then begin earlier(m - 1); later; outinteger(1, m) end;
    procedure later; if k > 0 then outer(k - 1, y + n);
    y := x; n := n + 1; outinteger(1, x); earlier(2)
  end;
  outer(2, n)
end
