begin
  comment A small computer algebra system. It parses formulas in x, differentiates
    them, simplifies and prints the result, and checks it against a difference quotient;

  integer number, variable, plus, minus, times, over, power, negated, sine, cosine;
  integer nodes;
  integer array kind, left, right[1:1000];

  comment A formula is the index of its node. A number keeps its value in left;
  integer procedure node(k, l, r); value k, l, r; integer k, l, r;
  begin
    node := nodes := nodes + 1;
    kind[nodes] := k; left[nodes] := l; right[nodes] := r
  end;

  integer procedure constant(n); value n; integer n;
    constant := if n < 0 then node(negated, constant(-n), 0) else node(number, n, 0);

  Boolean procedure is(f, n); value f, n; integer f, n;
    is := kind[f] = number & left[f] = n;

  comment The constructors simplify as they build;
  integer procedure sum(f, g); value f, g; integer f, g;
    sum := if is(f, 0) then g
      else if is(g, 0) then f
      else if kind[g] = negated then difference(f, left[g])
      else node(plus, f, g);

  integer procedure difference(f, g); value f, g; integer f, g;
    difference := if is(g, 0) then f
      else if is(f, 0) then negative(g)
      else node(minus, f, g);

  integer procedure negative(f); value f; integer f;
    negative := if is(f, 0) then f
      else if kind[f] = negated then left[f]
      else node(negated, f, 0);

  integer procedure product(f, g); value f, g; integer f, g;
    product := if is(f, 0) | is(g, 1) then f
      else if is(g, 0) | is(f, 1) then g
      else if kind[f] = negated then negative(product(left[f], g))
      else if kind[g] = negated then negative(product(f, left[g]))
      else if kind[f] = number & kind[g] = number then constant(left[f] * left[g])
      else if kind[g] = number then product(g, f)
      else if kind[g] = times then product(product(f, left[g]), right[g])
      else node(times, f, g);

  integer procedure raised(f, n); value f, n; integer f, n;
    raised := if n = 0 then constant(1) else if n = 1 then f else node(power, f, constant(n));

  integer procedure derivative(f); value f; integer f;
  begin
    integer u, v;
    switch rule := flat, identity, added, subtracted, multiplied, divided, powered, opposite, ofsine, ofcosine;
    u := left[f]; v := right[f];
    go to rule[kind[f]];
  flat: derivative := constant(0); go to done;
  identity: derivative := constant(1); go to done;
  added: derivative := sum(derivative(u), derivative(v)); go to done;
  subtracted: derivative := difference(derivative(u), derivative(v)); go to done;
  multiplied: derivative := sum(product(derivative(u), v), product(u, derivative(v))); go to done;
  divided:
    derivative := node(over, difference(product(derivative(u), v), product(u, derivative(v))), raised(v, 2));
    go to done;
  powered: derivative := product(product(v, raised(u, left[v] - 1)), derivative(u)); go to done;
  opposite: derivative := negative(derivative(u)); go to done;
  ofsine: derivative := product(derivative(u), node(cosine, u, 0)); go to done;
  ofcosine: derivative := negative(product(derivative(u), node(sine, u, 0)));
  done:
  end;

  real procedure evaluate(f, x); value f, x; integer f; real x;
  begin
    comment Like actuals passed by name, u and v are worked out only when they are used;
    real procedure u; u := evaluate(left[f], x);
    real procedure v; v := evaluate(right[f], x);
    evaluate := if kind[f] = number then left[f]
      else if kind[f] = variable then x
      else if kind[f] = plus then u + v
      else if kind[f] = minus then u - v
      else if kind[f] = times then u * v
      else if kind[f] = over then u / v
      else if kind[f] = power then u ^ left[right[f]]
      else if kind[f] = negated then -u
      else if kind[f] = sine then sin(u)
      else cos(u)
  end;

  comment Jensen's device: y is an expression in x, of which this finds the slope;
  real procedure slope(y, x, at); value at; real y, x, at;
  begin
    real above;
    x := at + 0.00001; above := y;
    x := at - 0.00001;
    slope := (above - y) / 0.00002
  end;

  procedure digits(n); value n; integer n;
  begin
    if n > 9 then digits(n % 10);
    outchar(1, "0123456789", n - n % 10 * 10 + 1)
  end;

  comment Prints f, in parentheses if it binds less tightly than its context;
  procedure show(f, context); value f, context; integer f, context;
  begin
    integer k, binding;
    k := kind[f];
    binding := if k = plus | k = minus | k = negated then 1
      else if k = times | k = over then 2
      else if k = power then 3
      else 4;
    if binding < context then outstring(1, "(");
    if k = number then digits(left[f])
    else if k = variable then outstring(1, "x")
    else if k = negated then
    begin outstring(1, "-"); show(left[f], 2) end
    else if k = sine | k = cosine then
    begin
      if k = sine then outstring(1, "sin") else outstring(1, "cos");
      show(left[f], 5)
    end
    else
    begin
      show(left[f], if k = power then 4 else binding);
      outchar(1, "+-*/^", k - plus + 1);
      show(right[f], binding + 1)
    end;
    if binding < context then outstring(1, ")")
  end;

  comment Recursive descent. A mistake jumps out of all the calls at once, to the label given;
  integer procedure parse(text, malformed); string text; label malformed;
  begin
    integer position, code;

    comment The code of a string's character: cheat shows the string as bytes;
    integer procedure at(s, i); cheat s; value i; byte array s[1:256]; integer i;
      at := s[i];

    procedure advance;
    begin
      position := position + 1;
      code := at(text, position);
      if code = at(" ", 1) then advance
    end;

    Boolean procedure takes(symbol); string symbol;
      if code = at(symbol, 1) then begin advance; takes := true end;

    procedure expect(word); string word;
    begin
      integer i;
      for i := 1 step 1 until length(word) do
        if code = at(word, i) then advance else go to malformed
    end;

    Boolean procedure atdigit;
      atdigit := code >= at("0", 1) & code <= at("9", 1);

    integer procedure natural;
    begin
      integer n;
      if !atdigit then go to malformed;
      for n := n while atdigit do
      begin n := 10 * n + code - at("0", 1); advance end;
      natural := n
    end;

    integer procedure bracketed;
    begin expect("("); bracketed := formula; expect(")") end;

    integer procedure primary;
      if atdigit then primary := constant(natural)
      else if takes("x") then primary := node(variable, 0, 0)
      else if takes("s") then begin expect("in"); primary := node(sine, bracketed, 0) end
      else if takes("c") then begin expect("os"); primary := node(cosine, bracketed, 0) end
      else primary := bracketed;

    integer procedure factor;
    begin
      integer f;
      f := primary;
      factor := if takes("^") then raised(f, natural) else f
    end;

    integer procedure term;
    begin
      integer f;
      f := factor;
    more:
      if takes("*") then begin f := product(f, factor); go to more end;
      if takes("/") then begin f := node(over, f, factor); go to more end;
      term := f
    end;

    integer procedure formula;
    begin
      integer f;
      f := if takes("-") then negative(term) else term;
    more:
      if takes("+") then begin f := sum(f, term); go to more end;
      if takes("-") then begin f := difference(f, term); go to more end;
      formula := f
    end;

    advance;
    parse := formula;
    if code != 0 then go to malformed
  end;

  procedure differentiate(text); string text;
  begin
    integer f, g; real x;
    nodes := 0;
    outstring(1, "d/dx "); outstring(1, text);
    f := parse(text, malformed);
    g := derivative(f);
    outstring(1, " = "); show(g, 0);
    if abs(evaluate(g, 0.7) - slope(evaluate(f, x), x, 0.7)) < 0.000001
      then outstring(1, "   (checked)\n")
      else outstring(1, "   (wrong)\n");
    go to done;
  malformed:
    outstring(1, ": this is no formula\n");
  done:
  end;

  number := 1; variable := 2; plus := 3; minus := 4; times := 5;
  over := 6; power := 7; negated := 8; sine := 9; cosine := 10;

  differentiate("3*x^4 - 2*x + 7");
  differentiate("x * cos(x)");
  differentiate("sin(x^2)");
  differentiate("(x + 1) / (x^2 + 1)");
  differentiate("2 * (x + ")
end
