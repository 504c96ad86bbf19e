begin comment A parser by recursive descent, of procedures inside one another, which evaluates a formula held in an array;
  integer array text[1:40];
  integer rounds, r, size, total, errors;

  integer procedure evaluate(x, wrong); value x; integer x; label wrong;
  begin
    integer at, symbol;
    procedure next; begin at := at + 1; symbol := text[at] end;
    integer procedure expression;
    begin
      integer sum;
      integer procedure term;
      begin
        integer product;
        integer procedure factor;
        begin
          if symbol < 10 then factor := symbol
          else if symbol = 10 then factor := x
          else if symbol = 14 then begin next; factor := expression; if symbol != 15 then goto wrong end
          else goto wrong;
          next
        end;
        product := factor;
      more:
        if symbol = 13 then begin next; product := product * factor; goto more end;
        term := product
      end;
      sum := term;
    more:
      if symbol = 11 then begin next; sum := sum + term; goto more end;
      if symbol = 12 then begin next; sum := sum - term; goto more end;
      expression := sum
    end;
    next;
    evaluate := expression
  end;

  ininteger(0, rounds);
  for r := 14, 10, 11, 3, 15, 13, 14, 2, 13, 14, 7, 12, 10, 15, 11, 1, 15, 12, 4, 13, 14, 14, 10, 15, 11, 5, 13, 6, 15, 16 do
  begin size := size + 1; text[size] := r end;
  for r := 1 step 1 until rounds do
  begin
    text[26] := if r % 16 * 16 = r then 11 else 5;
    total := total + evaluate(r % 1000, failed);
    goto counted;
  failed: errors := errors + 1;
  counted:
  end;
  outinteger(1, total); outinteger(1, errors); outstring(1, "\n")
end
