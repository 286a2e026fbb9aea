using Endemic.Algebra;

namespace Endemic.Equilibria;

/// <summary>
/// The equation and unknown to eliminate next. The choice decides how large the algebra grows, never whether it is right.
/// </summary>
/// <param name="IsPlain">The equation is linear in all the unknowns, so using it needs no cases and raises no degree.</param>
internal sealed record Pivot(RationalFunction Equation, int Variable, bool IsPlain)
{
    /// <summary>Among the equations that have one factor; null if none has.</summary>
    public static Pivot? Best(RationalFunction[] equations, int unknowns, int focus, Func<RationalFunction, bool> isNonZero)
    {
        int[] uses = new int[unknowns];
        foreach (RationalFunction equation in equations)
        {
            for (int i = 0; i < unknowns; i++)
            {
                uses[i] += equation.Has(i) ? 1 : 0;
            }
        }

        Pivot? best = null;
        double lowest = double.PositiveInfinity;
        foreach (RationalFunction equation in equations.Where(equation => equation.Factors.Count == 1))
        {
            Polynomial polynomial = equation.Factors[0].Base;
            int[] present = Array.FindAll(polynomial.Variables, variable => variable < unknowns);
            bool isPlain = polynomial.Terms.All(term => term.Monomial.DegreeIn(variable => variable < unknowns) <= 1);
            Work.Spend(present.Length * polynomial.Terms.Count / 4);
            foreach (int variable in present)
            {
                int degree = polynomial.DegreeIn(variable);
                double cost =
                    present.Length * uses[variable] + polynomial.Terms.Count * 1e-3 + (variable == focus && present.Length > 1 ? 1e5 : 0);
                cost += isPlain ? 0 : degree == 1 ? 1e6 : uses[variable] == 1 ? 1e7 : 1e8 * degree;

                // Dividing by a polynomial of higher degree would reduce nothing.
                if (cost >= lowest || (degree > 1 && uses[variable] > 1
                    && !Array.Exists(
                        equations, other => other != equation && other.Has(variable) && other.Numerator.DegreeIn(variable) >= degree)))
                {
                    continue;
                }

                cost += isPlain || isNonZero(polynomial.CoefficientsIn(variable)[^1].Factored) ? 0 : 1e4;
                if (cost < lowest)
                {
                    (best, lowest) = (new(equation, variable, isPlain), cost);
                }
            }
        }

        return best;
    }
}
