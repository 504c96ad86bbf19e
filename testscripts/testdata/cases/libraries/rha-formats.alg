DIRECTIVE b;
BEGIN { the {whole} library }
  LIBRARY "ALIB"
  INTEGER end, c; BYTE ARRAY b[1:2]; REAL x;
  PROCEDURE fill(n); VALUE n; INTEGER n; ioc(49);
  PRODECURE leave(to); LABEL to; GOTO to;
  CC text(1, "only for diagnostics"); EC
  b[1] := -1; write(1, b[1]); write(1, 255, 2); write(1, 3 ! 5); write(1, 3 DIFFER 5); write(1, 7 MOD 0); write(1, rotr(1, 1));
  text(1, "*N*"a*"**^I*^
*N");
  rwrite(1, 1234.5); rwrite(1, 1234.56, 7, 3); rwrite(1, 1.0e9, 5, 0); ioc(12); rwrite(1, 2, 5, 1); ioc(11);
  fill(&**); fill(512); rwrite(1, -2, 5, 0); skip(1);
  FOR end := 1, 5 DO CASE end OF 1: text(1, "one ") ELSE text(1, "other*N");
  c := 0; REPEAT BEGIN c := c + chin(1) - &0 END UNTIL c > 2;
  WHILE TRUE DO BEGIN x := read(7, done); c := c + x END;
done: leave(LABEL out); text(1, "not reached");
out: write(1, c); skip(1)
END
FINISH
