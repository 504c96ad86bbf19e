begin Boolean b;
  procedure twice(p, q); need p; Boolean p, q; q := p & p;
  twice(true, b);
  if b then outinteger(1, 1)
end
