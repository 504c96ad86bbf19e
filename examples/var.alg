begin
  integer minutes, seconds;

  comment As in Pascal, the actual for a var formal must be a variable of that very type;
  procedure divide(a, b, quotient, remainder);
    value a, b; var quotient, remainder; integer a, b, quotient, remainder;
  begin
    quotient := a % b;
    remainder := a - quotient * b
  end;

  divide(1000, 60, minutes, seconds);
  outinteger(1, minutes); outinteger(1, seconds);
  outstring(1, "\n")
end
