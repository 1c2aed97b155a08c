\\ Asks nodal for the 7-adic roots of a polynomial whose degree is too large for gp, and checks
\\ them with gp's own arithmetic. Run it as: gp -q examples/call-from-gp.gp

\\ nodal writes p-adic numbers as gp does, here one on each line.
nodalroots(f, p, n) =
{
  my(statement = Str("set width 10^6; for r in roots(", f, ", ", p, ", ", n, "): r"));
  apply(eval, externstr(Str("nodal -q -e '", statement, "'")));
}

{
  foreach(nodalroots("x^(10^30) + 5*x + 1", 7, 5), r,
    print("f(", lift(r), ") = ", r^(10^30) + 5*r + 1));
}
quit
