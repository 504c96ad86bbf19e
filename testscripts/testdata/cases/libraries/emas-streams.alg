b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ C; r̲e̲a̲l̲ X;
  SELECT OUTPUT(99); X := READ;
  i̲f̲ X # 0 a̲n̲d̲ CPUTIME g̲e̲ 0 t̲h̲e̲n̲ PRINT(X × 1&2, 4, 1);
  NEWLINE; PRINT STRING(‹TWO_WORDS‹2C>>); SPACES(2);
  f̲o̲r̲ C := NEXT CH w̲h̲i̲l̲e̲ C # CODE(‹.>) d̲o̲ PRINT CH(READ CH);
  NEWLINES(1)
e̲n̲d̲
1.25 TEXT.
