begin outstring(1, if true then (if false | false then "bc" else "%d") else "bc") end
