begin Boolean b; integer array a[1:2];
 procedure p(x, y); integer array x; y := if b then y else x;
 p(a, a);
 if false then p(a, true);
 outinteger(1, 1)
end
