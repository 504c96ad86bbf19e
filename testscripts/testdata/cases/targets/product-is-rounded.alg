begin real a, b, c;
  comment A fused multiply and add would keep the last bits of a * b;
  inreal(0, a); inreal(0, b); inreal(0, c);
  outreal(1, a * b + c); outreal(1, a * b / 1 + c); outreal(1, c + a * b * 1); outreal(1, -c - a ^ 2)
end
