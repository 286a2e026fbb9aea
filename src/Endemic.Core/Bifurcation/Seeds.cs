using Endemic.Algebra;
using Endemic.Equilibria;

namespace Endemic.Bifurcation;

/// <summary>Values of the parameter at which to find all equilibria, so that every branch is met.</summary>
internal static class Seeds
{
    private const long Budget = 250_000;

    /// <summary>
    /// The number of equilibria of a rational model changes only where a discriminant, a leading coefficient or a state vanishes. One value
    /// between each two such places meets every branch, however short. Where they cannot be found, a spread of values stands in.
    /// </summary>
    public static List<double> Of(Family family)
    {
        double[]? critical = family.System.IsRational ? Work.Within(Budget, () => Critical(family)) : null;
        int count = critical is not null ? 2 : Math.Clamp(60 / family.Dynamics.Count, 3, 16);
        double low = family.ToCoordinate(family.Low), high = family.ToCoordinate(family.High);
        double[] edges = [family.Low, .. (critical ?? []).Where(value => value > family.Low && value < family.High).Order(), family.High];

        // Offsets that are not round keep clear of the thresholds of round parameters.
        IEnumerable<double> shares = Enumerable.Range(0, count).Select(k => (k + 0.4371) / count);
        return
        [
            .. edges.Skip(1).Select((next, k) => Short(edges[k] + 0.4871 * (next - edges[k]), next - edges[k]))
                .Where((middle, k) => middle > edges[k] + 1e-10 * Math.Abs(middle)),
            .. shares.Select(share => Short(family.Low + share * (family.High - family.Low), family.High - family.Low)),
            .. shares.Select(share => Short(family.FromCoordinate(low + share * (high - low)), family.High - family.Low)),
        ];
    }

    // Exact arithmetic is quicker with few digits.
    private static double Short(double value, double room) =>
        Rationals.ToDouble(Rationals.Round(value, (int)Math.Clamp(4 + Math.Log10(Math.Abs(value) / room + 1), 4, 17)));

    private static double[]? Critical(Family family)
    {
        Ring ring = family.Dynamics.Ring;
        int parameter = ring.VariableOf(family.Name), unknowns = family.Dynamics.Count;
        List<Polynomial> places = [];
        int focus = EquilibriumFinder.Focus(family.Dynamics, family.Infection);
        foreach (Branch branch in family.System.Decompose(focus, variable => variable == parameter && family.Low > 0, places))
        {
            RootOf[] roots = [.. branch.Steps.OfType<RootOf>()];
            if (roots.Length > 1 || branch.Free(unknowns).Length > 0)
            {
                return null;
            }

            RationalFunction[] states = branch.Formulas(unknowns);
            IEnumerable<Polynomial> factors = states.SelectMany(state => state.Factors).Select(factor => factor.Base).Distinct();
            places.AddRange(roots is not [var (variable, polynomial)] ? factors
                : [
                    polynomial.CoefficientsIn(variable)[^1],
                    .. factors.Append(polynomial.Differentiate(variable)).Select(other => Eliminant(polynomial, other, variable)),
                ]);
        }

        if (places.Exists(place =>
            place.Has(variable => variable != parameter && (variable < unknowns || ring[variable].Mentions(family.Name)))))
        {
            return null;
        }

        List<double> values = [];
        foreach (Polynomial place in places.SelectMany(place => place.Factored.Factors).Select(factor => factor.Base).Distinct())
        {
            Real[] coefficients = Array.ConvertAll(place.CoefficientsIn(parameter), part =>
                Real.Of(part.Evaluate(variable => family.Dynamics.Values[ring[variable]]) is var value
                    && value.IsRational ? value.Rational : value.Enclosure!.Middle));
            Real[] mirrored = [.. coefficients.Select((coefficient, k) => k % 2 == 0 ? coefficient : -coefficient)];
            values.AddRange([0, .. RealRoots.Positive(coefficients)!.Select(root => root.ToDouble())]);
            values.AddRange(family.Low < 0 ? RealRoots.Positive(mirrored)!.Select(root => -root.ToDouble()) : []);
        }

        return [.. values.Distinct()];
    }

    // A polynomial without the variable that vanishes wherever these two have a common root.
    private static Polynomial Eliminant(Polynomial a, Polynomial b, int variable)
    {
        Polynomial removed = Polynomial.One;
        while (b.Has(variable))
        {
            Polynomial content = PolynomialGcd.Content(b, variable), primitive = b.Over(content)!;
            (a, b, removed) = (
                primitive,
                a.PseudoRemainder(primitive.Over(primitive.CommonTerm() with { Monomial = Monomial.One }), variable),
                removed * content);
        }

        return b.IsZero ? removed : b * removed;
    }
}
