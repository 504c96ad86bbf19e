program thunks;
{ thunks.alg in Pascal, which has no call by name. Each actual becomes a function that gives its address. }
type cell = ^integer;
var i, slot: integer;
    a: array [1..3] of integer;

function sum(function k: cell; n: integer; function term: cell): integer;
var s: integer;
begin
  s := 0;
  k()^ := 1;
  while k()^ <= n do
  begin
    s := s + term()^;
    k()^ := k()^ + 1
  end;
  sum := s
end;

{ The thunk of i }
function counter: cell;
begin counter := @i end;

{ The thunk of a[i] finds the element afresh each time }
function element: cell;
begin element := @a[i] end;

{ a[i] * i has no address, so its thunk puts the value in a slot }
function product: cell;
begin slot := a[i] * i; product := @slot end;

begin
  a[1] := 2; a[2] := 3; a[3] := 4;
  writeln(sum(counter, 3, element), ' ', sum(counter, 3, product))
end.
