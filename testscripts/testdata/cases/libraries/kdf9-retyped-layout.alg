begin write(30, format([-d.dd₁₀+nd;c]), 1234) end
