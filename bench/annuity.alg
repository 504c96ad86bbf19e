begin comment Valuation of a life office. The terms of each kind of policy are expressions in the policy year t;
  integer policies, p, age, term, t; real assured, force, base, endowments, mortgages, pensions;
  array q[0:110];

  real procedure reserve(age, term, t, interest, on death, on survival, paying);
    value age, term; integer age, term, t; real interest, on death, on survival; Boolean paying;
  comment The net premium is fixed at entry, and the reserve is that for half way through the term;
  begin real benefits, premiums, net;

    procedure discount(from); value from; integer from;
    begin real alive, v, dying;
      alive := 1; benefits := premiums := 0;
      for t := from step 1 until term - 1 do
      begin
        if paying then premiums := premiums + alive;
        v := 1 / (1 + interest); dying := q[age + t];
        benefits := benefits + alive * v * (dying * on death + (1 - dying) * on survival);
        alive := alive * v * (1 - dying)
      end
    end discount;

    discount(0); net := benefits / premiums;
    discount(term % 2);
    reserve := benefits - net * premiums
  end reserve;

  integer procedure remainder(a, b); value a, b; integer a, b; remainder := a - a % b * b;

  force := 0.00004;
  for age := 0 step 1 until 110 do
  begin q[age] := 0.0006 + force / (1 + force); force := force * 1.1 end;

  ininteger(0, policies); endowments := mortgages := pensions := 0;
  for p := 1 step 1 until policies do
  begin
    age := 20 + remainder(7 * p, 31); term := 10 + remainder(11 * p, 26);
    assured := 500 + 50 * remainder(p, 41); base := 0.03 + 0.0025 * remainder(p, 9);
    endowments := endowments + reserve(age, term, t, base, assured * (1 + 0.02 * t),
      if t = term - 1 then assured * (1 + 0.02 * term) else 0, true);
    mortgages := mortgages + reserve(age, term, t, if t < 5 then base + 0.01 else base,
      4 * assured * (term - t) / term, 0, 3 * t < 2 * term);
    pensions := pensions + reserve(age, 100 - age, t, base - 0.0001 * t, if age + t < 65 then 0.05 * assured * t else 0,
      if age + t < 65 then 0 else 0.2 * assured, age + t < 65)
  end;
  outinteger(1, entier(100 * endowments / policies)); outinteger(1, entier(100 * mortgages / policies));
  outinteger(1, entier(100 * pensions / policies)); outstring(1, "\n")
end
