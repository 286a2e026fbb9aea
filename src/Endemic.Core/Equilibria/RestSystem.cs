using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Equilibria;

/// <summary>
/// The equations that an equilibrium solves: each rate is 0, except that a conservation law stands in for its dependent state.
/// </summary>
internal sealed record RestSystem(Dynamics Dynamics, Expr[] Equations)
{
    /// <summary>States that are required to be positive.</summary>
    public int[] Positive { get; init; } = [];

    public static RestSystem Of(Dynamics dynamics, IReadOnlyList<ConservationLaw> laws)
    {
        Expr[] equations = [.. dynamics.AtRest];
        foreach (ConservationLaw law in laws.Where(law => law.Total is not null))
        {
            equations[law.Dependent] = law.Sum(dynamics.Names) - law.Total!;
        }

        return new(dynamics, equations);
    }

    /// <summary>The system on which exactly the chosen states are zero.</summary>
    public RestSystem OnFace(bool[] zero)
    {
        Func<Expr, Expr> zeroing = Dynamics.Zeroing(i => zero[i]);
        Expr[] equations = [.. Equations.Select(zeroing), .. Dynamics.Indices(i => zero[i]).Select(i => new Symbol(Dynamics.Names[i]))];
        return new(Dynamics, equations) { Positive = Dynamics.Indices(i => !zero[i]) };
    }

    /// <summary>Whether the states enter only by sums, products and whole powers.</summary>
    public bool IsRational => Traversal.Parts(Equations).TrueForAll(part =>
        !Dynamics.HasState(part) || part is Symbol or Sum or Product
            || (part is Power power && power.Exponent.AsInteger() is >= -1000 and <= 1000));

    /// <summary>The triangular cases of a rational system. Points at which a denominator is zero are left out.</summary>
    /// <param name="assumed">Receives the polynomials in constants that were taken not to vanish.</param>
    /// <param name="combine">
    /// Whether to add equations together first. That keeps the algebra small, but hides which states are positive.
    /// </param>
    public List<Branch> Decompose(int focus, Func<int, bool> isPositive, List<Polynomial> assumed, bool combine = true)
    {
        Ring ring = Dynamics.Ring;
        try
        {
            RationalFunction[] nonZero = [.. Positive.Select(RationalFunction.Variable), .. Traversal.Parts(Equations).OfType<Power>()
                .Where(power => power.Exponent.HasMinus && (power.Base.IsZero || Dynamics.HasState(power.Base)))
                .Select(power => ring.From(power.Base))];
            Triangulation triangulation = new(Dynamics.Count, isPositive, focus);
            List<Branch> branches = triangulation.Solve(combine ? Combined() : Equations.Select(ring.From), nonZero);
            assumed.AddRange(triangulation.Assumed);
            return branches;
        }
        catch (DivideByZeroException)
        {
            return [];
        }
    }

    // As an author adds S' and I' to be rid of the incidence: an equation whose non-linear terms are a combination of the earlier
    // equations' is replaced by the linear remainder. Those with no constant term come first, since they tend to factor.
    private List<RationalFunction> Combined()
    {
        List<RationalFunction> combined = [];
        List<Row> reduced = [];
        IEnumerable<RateTerm[]> all = Equations.Select(equation => RateTerms.Of(Dynamics, equation, keepRemainders: false));
        foreach (RateTerm[] terms in all.OrderBy(
            terms => Array.Exists(terms, term => term.Form is Number) ? "b" : "a", StringComparer.Ordinal))
        {
            Row row = new([]);
            Array.ForEach(terms, term => row.Add(term.Shape, term.Weight));
            RationalFunction original = row.Total;
            foreach (Row earlier in reduced)
            {
                RationalFunction shape = earlier.NonLinear!;
                if (row.Weights.TryGetValue(shape, out RationalFunction? weight))
                {
                    earlier.Weights.Keys.ToList()
                        .ForEach(other => row.Add(other, -weight / earlier.Weights[shape] * earlier.Weights[other]));
                }
            }

            combined.Add(row.NonLinear is null ? row.Total : original);
            if (row.NonLinear is not null)
            {
                reduced.Add(row);
            }
        }

        return combined;
    }

    private sealed record Row(Dictionary<RationalFunction, RationalFunction> Weights)
    {
        public RationalFunction? NonLinear =>
            Weights.Keys.FirstOrDefault(shape => shape.Factors is not ([] or [{ Exponent: 1, Base.Terms.Count: 1 }]));

        public RationalFunction Total => RationalFunction.Sum(Weights.Keys.Select(shape => shape * Weights[shape]));

        public void Add(RationalFunction shape, RationalFunction weight)
        {
            Weights[shape] = Weights.GetValueOrDefault(shape, RationalFunction.Zero) + weight;
            if (Weights[shape].IsZero)
            {
                Weights.Remove(shape);
            }
        }
    }
}
