begin comment Unsymmetric band equations: a pollutant carried by a river, for a range of speeds of the current;
  integer width, reach, cases;

  procedure bandec(n, m1, m2) trans:(a) res:(m, int) exit:(fail);
    value n, m1, m2; integer n, m1, m2; array a, m; integer array int; label fail;
  comment The matrix, with m1 lines below the diagonal and m2 above, is stored in a[1:n, -m1:m2]. It is
    factorized with partial pivoting. U overwrites a, the multipliers go to m[1:n, 1:m1] and the
    interchanges to int[1:n];
  begin integer i, j, k, l; real x;
    l := m1;
    for i := 1 step 1 until m1 do
    begin
      for j := 1 - i step 1 until m2 do a[i, j - l] := a[i, j];
      l := l - 1;
      for j := m2 - l step 1 until m2 do a[i, j] := 0
    end i;
    l := m1;
    for k := 1 step 1 until n do
    begin x := a[k, -m1]; i := k;
      if l < n then l := l + 1;
      for j := k + 1 step 1 until l do
        if abs(a[j, -m1]) > abs(x) then begin x := a[j, -m1]; i := j end j;
      int[k] := i;
      if x = 0 then goto fail;
      if i != k then
        for j := -m1 step 1 until m2 do begin x := a[k, j]; a[k, j] := a[i, j]; a[i, j] := x end j;
      for i := k + 1 step 1 until l do
      begin x := m[k, i - k] := a[i, -m1] / a[k, -m1];
        for j := 1 - m1 step 1 until m2 do a[i, j - 1] := a[i, j] - x * a[k, j];
        a[i, m2] := 0
      end i
    end k
  end bandec;

  procedure bansol(n, m1, m2) data:(a, m, int) trans:(b);
    value n, m1, m2; integer n, m1, m2; array a, m, b; integer array int;
  begin integer i, k, l; real x;
    l := m1;
    for k := 1 step 1 until n do
    begin i := int[k];
      if i != k then begin x := b[k]; b[k] := b[i]; b[i] := x end;
      if l < n then l := l + 1;
      for i := k + 1 step 1 until l do b[i] := b[i] - m[k, i - k] * b[k]
    end k;
    l := -m1;
    for i := n step -1 until 1 do
    begin x := b[i];
      for k := 1 - m1 step 1 until l do x := x - a[i, k] * b[k + i + m1];
      b[i] := x / a[i, -m1];
      if l < m2 then l := l + 1
    end i
  end bansol;

  ininteger(0, width); ininteger(0, reach); ininteger(0, cases);
  begin integer c, i, j, p, q; real v, total, outflow;
    array a[1:width * reach, -width:width], m[1:width * reach, 1:width], b[1:width * reach];
    integer array int[1:width * reach];
    total := outflow := 0;
    for c := 1 step 1 until cases do
    begin
      for p := 1 step 1 until reach do
        for q := 1 step 1 until width do
        begin i := (p - 1) * width + q;
          v := 40 * c / cases * q * (width + 1 - q) / (width * width);
          for j := -width step 1 until width do a[i, j] := 0;
          a[i, 0] := 4.01;
          if p > 1 then a[i, -width] := -1 - v;
          if p < reach then a[i, width] := v - 1 else a[i, 0] := a[i, 0] + v - 1;
          if q > 1 then a[i, -1] := -1;
          if q < width then a[i, 1] := -1;
          b[i] := if p = 3 then 1 else 0
        end q;
      bandec(width * reach, width, width, a, m, int, singular);
      bansol(width * reach, width, width, a, m, int, b);
      for i := 1 step 1 until width * reach do total := total + b[i];
      outflow := outflow + b[width * reach - width % 2]
    end c;
    outinteger(1, entier(100 * total)); outinteger(1, entier(10000 * outflow)); goto finish;
  singular: outinteger(1, -c);
  finish: outstring(1, "\n")
  end
end
