begin comment An interpreter for a stack machine, which dispatches through a switch;
  integer array code[0:63], stack[1:32], store[0:7];
  integer pc, sp, size, n, executed;
  switch operation := literal, load, save, plus, minus, times, modulo, branch, halt;

  procedure emit(op, operand); value op, operand; integer op, operand;
  begin code[size] := op; code[size + 1] := operand; size := size + 2 end;
  procedure push(x); value x; integer x; begin sp := sp + 1; stack[sp] := x end;
  integer procedure pop; begin pop := stack[sp]; sp := sp - 1 end;

  ininteger(0, n);
  store[0] := n;
  emit(2, 1); emit(1, 31); emit(6, 0); emit(2, 0); emit(4, 0); emit(7, 0); emit(3, 1);
  emit(2, 0); emit(1, 1); emit(5, 0); emit(3, 0); emit(2, 0); emit(8, 0); emit(9, 0);
  pc := -2;
next:
  pc := pc + 2;
fetch:
  executed := executed + 1;
  goto operation[code[pc]];
literal: push(code[pc + 1]); goto next;
load: push(store[code[pc + 1]]); goto next;
save: store[code[pc + 1]] := pop; goto next;
plus: push(pop + pop); goto next;
minus: n := pop; push(pop - n); goto next;
times: push(pop * pop); goto next;
modulo: n := pop; push(n - n % 65521 * 65521); goto next;
branch: if pop = 0 then goto next; pc := code[pc + 1]; goto fetch;
halt:
  outinteger(1, store[1]); outinteger(1, executed); outstring(1, "\n")
end
