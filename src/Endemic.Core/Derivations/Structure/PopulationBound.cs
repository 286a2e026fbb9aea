using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Derivations;

/// <summary>Bounds a total by comparing its equation with N' = Lambda − mu·N or with the logistic one, for non-negative states.</summary>
internal static class PopulationBound
{
    /// <summary>The population with its bound, or null.</summary>
    public static Population? Find(Population population, List<Population> all, Derivation derivation)
    {
        Region domain = derivation.Domain;
        Notation notation = derivation.Notation;
        List<RateTerm> terms = Population.NetTerms(population.States, derivation.Dynamics);
        RationalFunction Weight(int state, int power) =>
            terms.Find(term => term.Shape.Equals(RationalFunction.Variable(state).Pow(power)))?.Weight ?? 0;

        // The present values may lie on the edge of the admissible ones, as a death rate of 0 does.
        bool IsPositive(RationalFunction coefficient) => domain.Sign(coefficient) > 0 && coefficient.Evaluate(derivation.ValueOf).Sign > 0;
        if (population.Rate is not { IsZero: false } rate)
        {
            return null;
        }

        RationalFunction total = RationalFunction.Sum(population.States.Select(RationalFunction.Variable));
        foreach ((RationalFunction growth, RationalFunction crowding) in population.States.Select(state =>
            (Weight(state, 1), -Weight(state, 2))))
        {
            if (IsPositive(crowding) && IsPositive(growth) && domain.Sign(growth * total - crowding * total * total - rate) >= 0)
            {
                Expr capacity = notation.Write(growth / crowding);
                return population with
                {
                    Bound = capacity,
                    AtMost = notation.Write(growth) * population.Name * (1 - population.Name / capacity),
                };
            }
        }

        // A state that crowds itself needs no death rate: a·x − c·x² ≤ (a + mu)²/(4c) − mu·x.
        int[] crowded = Array.FindAll(population.States, state => IsPositive(-Weight(state, 2)) && domain.Sign(Weight(state, 1)) != -1);
        RationalFunction[] deaths = [.. population.States.Except(crowded).Select(state => -Weight(state, 1)).Distinct()];
        if (deaths.Length == 0 || Array.Exists(deaths, death => !IsPositive(death)))
        {
            return null;
        }

        Expr[] lowest = [.. deaths.Where(death => !Array.Exists(deaths, other => domain.Sign(death - other) > 0)).Select(notation.Write)];
        Expr least = lowest is [var only] ? only : Expr.Apply(Function.Min, lowest);
        List<Expr> inflow =
        [
            .. crowded.Select(state => Expr.Pow(notation.Write(Weight(state, 1)) + least, 2) * notation.Write(-1 / (4 * Weight(state, 2)))),
        ];
        foreach (RateTerm term in terms)
        {
            int state = term.IsLinear && term.Form.WithoutDelays() is Symbol symbol ? derivation.Dynamics.IndexOf(symbol.Name) : -1;
            if ((term.Form is Symbol && population.States.Contains(state)) || domain.Sign(term.Weight * term.Shape) < 0)
            {
                continue;
            }

            Expr? most = term.Form is Number ? Expr.One
                : all.Find(other => other.States.Contains(state)) is { } source ? Ceiling(source)
                : null;
            if (most is null || domain.Sign(term.Weight) != 1)
            {
                return null;
            }

            inflow.Add(notation.Write(term.Weight) * most);
        }

        Expr supply = notation.Tidy(Expr.Add(inflow));
        return population with { Bound = notation.Tidy(supply / least), AtMost = supply - least * population.Name };
    }

    // A constant total bounds its states by its own name.
    private static Expr? Ceiling(Population source) => source.Rate is { IsZero: true } ? source.Name : source.Bound;
}
