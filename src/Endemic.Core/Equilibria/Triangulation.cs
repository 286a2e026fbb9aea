using Endemic.Algebra;

namespace Endemic.Equilibria;

/// <summary>
/// Splits polynomial equations in non-negative unknowns into disjoint triangular cases, after Wang (1993): split on factors, eliminate
/// what is linear, and take pseudo-remainders where nothing is. No solution is lost or gained, which is what proves a list complete.
/// </summary>
/// <param name="unknowns">The variables below this number. The others are constants.</param>
/// <param name="isPositive">Whether a constant is known to be positive.</param>
/// <param name="focus">The unknown to keep until last.</param>
internal sealed class Triangulation(int unknowns, Func<int, bool> isPositive, int focus)
{
    private const int MostDepth = 1500;

    private readonly List<Branch> branches = [];
    private int depth;

    /// <summary>Polynomials in the constants alone that were taken not to vanish.</summary>
    public HashSet<Polynomial> Assumed { get; } = [];

    public List<Branch> Solve(IEnumerable<RationalFunction> equations, IEnumerable<RationalFunction> nonZero)
    {
        Split([.. equations], With([], nonZero), []);
        return branches;
    }

    private bool IsUnknown(int variable) => variable < unknowns;

    // Null when one of them is zero.
    private Polynomial[]? With(Polynomial[] nonZero, IEnumerable<RationalFunction> more)
    {
        List<Polynomial> all = [.. nonZero];
        foreach (RationalFunction function in more)
        {
            if (function.IsZero)
            {
                return null;
            }

            all.AddRange(Doubtful(function, [.. all]));
        }

        return [.. all];
    }

    // The factors of the numerator that might be zero.
    private Polynomial[] Doubtful(RationalFunction function, Polynomial[] nonZero)
    {
        List<Polynomial> doubtful = [];
        foreach ((Polynomial factor, int exponent) in function.Factors)
        {
            if (exponent < 0 || nonZero.Contains(factor)
                || (HasOneSign(factor) && factor.Terms.Any(term => IsNonZero(term.Monomial, nonZero))))
            {
                continue;
            }

            if (factor.Has(IsUnknown))
            {
                doubtful.Add(factor);
            }
            else
            {
                Assumed.Add(factor);
            }
        }

        return [.. doubtful];
    }

    private bool HasOneSign(Polynomial polynomial) =>
        polynomial.CommonSign != 0 && Array.TrueForAll(polynomial.Variables, variable => IsUnknown(variable) || isPositive(variable));

    private bool IsNonZero(Monomial monomial, Polynomial[] nonZero) =>
        monomial.DegreeIn(variable => IsUnknown(variable) && !nonZero.Contains(Polynomial.Variable(variable))) == 0;

    private void Split(RationalFunction[] equations, Polynomial[]? nonZero, Step[] steps)
    {
        if (nonZero is null)
        {
            return;
        }

        Work.Spend(10 + equations.Length * (1 + nonZero.Length / 8));
        Polynomial[][] factored = [.. equations.Where(equation => !equation.IsZero).Select(equation => Doubtful(equation, nonZero))];
        if (Array.Exists(factored, factors => factors.Length == 0))
        {
            return;
        }

        if (factored.Length == 0)
        {
            branches.Add(new(steps, nonZero));
            return;
        }

        if (++depth > MostDepth)
        {
            throw new TooLargeException();
        }

        RationalFunction[] reduced =
            [.. factored.Select(factors => RationalFunction.Of(1, [.. factors.Select(factor => new Factor(factor, 1))])).Distinct()];
        Advance(reduced, nonZero, steps);
        depth--;
    }

    private void Advance(RationalFunction[] equations, Polynomial[] nonZero, Step[] steps)
    {
        RationalFunction[] Replacing(RationalFunction old, IEnumerable<RationalFunction> parts) =>
            [.. parts, .. equations.Where(other => other != old)];

        if (Array.Find(equations, equation => equation.Factors is [{ Base: { Terms.Count: > 1 } sum }] && HasOneSign(sum)) is { } definite)
        {
            Split(Replacing(definite, definite.Numerator.Terms.Select(term => Polynomial.Of([term]).Factored)), nonZero, steps);
            return;
        }

        Pivot? pivot = Pivot.Best(equations, unknowns, focus, leading => Doubtful(leading, nonZero).Length == 0);
        if (pivot is not { IsPlain: true } && Array.Find(equations, equation => equation.Factors.Count > 1) is { } product)
        {
            Polynomial[] earlier = nonZero;
            foreach (Polynomial factor in product.Factors.Select(factor => factor.Base).OrderBy(factor => factor.Terms.Count))
            {
                Split(Replacing(product, [factor.Factored]), earlier, steps);
                earlier = [.. earlier, factor];
            }

            return;
        }

        (RationalFunction chosen, int variable, _) = pivot!;
        Polynomial polynomial = chosen.Factors[0].Base;
        Polynomial[] coefficients = polynomial.CoefficientsIn(variable);
        RationalFunction leading = coefficients[^1].Factored;
        Eliminate(polynomial, variable, Replacing(chosen, []), With(nonZero, [leading])!, steps);
        if (Doubtful(leading, nonZero).Length > 0)
        {
            Polynomial rest = polynomial - coefficients[^1] * Polynomial.Variable(variable, coefficients.Length - 1);
            Split(Replacing(chosen, [leading, rest.Factored]), nonZero, steps);
        }
    }

    // The leading coefficient is not zero here.
    private void Eliminate(Polynomial polynomial, int variable, RationalFunction[] others, Polynomial[] nonZero, Step[] steps)
    {
        if (polynomial.CoefficientsIn(variable) is [var constant, var slope])
        {
            RationalFunction value = -constant.Factored / slope.Factored;
            Polynomial[]? conditions = With(
                Array.FindAll(nonZero, condition => !condition.Has(variable)),
                nonZero.Where(condition => condition.Has(variable)).Select(condition => condition.Factored.Substitute(variable, value)));
            if (conditions is not null)
            {
                Split(Array.ConvertAll(others, other => other.Substitute(variable, value)), conditions,
                [
                    .. steps, new Solved(variable, value),
                ]);
            }
        }
        else if (Array.Exists(others, other => other.Has(variable)))
        {
            RationalFunction Reduce(RationalFunction other) =>
                other.Has(variable) ? other.Numerator.PseudoRemainder(polynomial, variable).Factored : other;
            Split([polynomial.Factored, .. others.Select(Reduce)], nonZero, steps);
        }
        else
        {
            Split(others, nonZero, [.. steps, new RootOf(variable, polynomial)]);
        }
    }
}
