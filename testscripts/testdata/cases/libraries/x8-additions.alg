b̲e̲g̲i̲n̲ a̲r̲r̲a̲y̲ a, b[1:2], m[1:2, 1:2]; i̲n̲t̲e̲g̲e̲r̲ i;
  a[1] := 2; a[2] := 3; m[1, 1] := m[2, 2] := 1; m[1, 2] := 10;
  TO DRUM(a, 100); FROM DRUM(b, 100);
  print(vecvec(1, 2, 0, a, b), matvec(1, 2, 1, m, a), tamvec(1, 2, 2, m, a), matmat(1, 2, 1, 2, m, m), tammat(1, 2, 2, 2, m, m), mattam(1, 2, 1, 1, m, m));
  PUNLCR; PUSYM(STRINGSYMBOL(1, `aB')); PUSPACE(1); FIXP(3, 0, STRINGSYMBOL(2, `aB')); ABSFIXP(1, 0, LINE NUMBER); PUNLCR;
  print(READ, READ, READ, READ); NLCR;
  f̲o̲r̲ i := 1, 2, 3 d̲o̲ PUHEP(REHEP);
  NLCR
e̲n̲d̲
