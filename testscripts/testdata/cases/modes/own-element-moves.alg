begin
  comment Each store reaches an element of an own array, although the array gets other bounds meanwhile;
  integer size;
  procedure work(job); value job; integer job;
  begin
    own integer array a[1:size];
    integer procedure grow; begin size := size + 1; work(0); grow := size end;
    procedure byref(x); ref x; integer x; begin grow; x := x + 10 end;
    procedure byresult(x); result x; integer x; x := grow;
    procedure byname(x); integer x; x := grow;
    procedure handon(x); integer x; byref(x);
    procedure whole(b); integer array b; begin b[5] := grow; byref(b[6]) end;
    procedure unspecified(x); x := grow;
    integer i;
    if job = 1 then
    begin
      byref(a[1]); byresult(a[2]); byname(a[3]); handon(a[4]); whole(a); unspecified(a[7]);
      a[8] := a[grow - 9] := 1;
      for a[10] := grow do;
      for i := 1 step 1 until 10 do outinteger(1, a[i])
    end
  end;
  size := 10;
  work(1)
end
