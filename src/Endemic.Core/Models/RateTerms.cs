using Endemic.Algebra;

namespace Endemic.Models;

/// <summary>One term of a rate: a constant times a function of the states.</summary>
/// <param name="Shape">The form up to a constant factor, so that S*I and I*S compare equal.</param>
/// <param name="Weight">The term divided by its shape.</param>
/// <param name="IsGain">By the parameters' values; by the written sign where those make it 0.</param>
internal sealed record RateTerm(Expr Coefficient, Expr Form, RationalFunction Shape, RationalFunction Weight, bool IsGain)
{
    public Expr Whole => Coefficient * Form;

    public bool IsLinear => Form is Symbol or Delayed or Number;

    public bool IsDelayed => Form.Parts().Any(part => part is Delayed);
}

/// <summary>A term, and the state in whose rate it stands.</summary>
internal sealed record PlacedTerm(int State, RateTerm Term);

internal static class RateTerms
{
    private const int MostTerms = 4000, MostFactorsMoved = 200_000;

    /// <param name="longest">A bracket of more terms than this, all of them added, stays whole.</param>
    public static RateTerm[] Of(Dynamics dynamics, Expr rate, bool keepRemainders, int longest = int.MaxValue)
    {
        long moved = 0;
        List<RateTerm> terms = [];
        Distribute(rate);

        // Births of mu*N against deaths of mu*S leave no term in S.
        HashSet<RationalFunction> cancelled = [.. terms.GroupBy(term => term.Shape)
            .Where(group => RationalFunction.Sum(group.Select(term => term.Weight)).IsZero).Select(group => group.Key)];
        return [.. terms.Where(term => !cancelled.Contains(term.Shape))];

        void Distribute(Expr product)
        {
            Expr[] factors = [.. product.Factors()];
            bool alone = factors.Count(dynamics.HasState) == 1;
            int at = terms.Count > MostTerms || (moved += factors.Length) > MostFactorsMoved
                ? -1
                : Array.FindIndex(factors, factor => dynamics.HasState(factor) && factor switch
                {
                    Sum when factor.Operands.Count > longest && factors.Length > 1 && !factor.Operands.Any(term => term.HasMinus) => false,
                    Sum => alone || !keepRemainders || !IsRemainder(dynamics, factor),
                    Call { Function: Function.If } choice => !dynamics.HasState(choice.Operands[0]),
                    _ => false,
                });
            if (at < 0)
            {
                terms.Add(Term(dynamics, factors));
                return;
            }

            foreach (Expr part in Addends(factors[at]))
            {
                factors[at] = part;
                Distribute(Expr.Multiply(factors));
            }
        }
    }

    /// <summary>The sum of terms. Many go over their common denominators, so that a total in those is differentiated once.</summary>
    public static Expr Total(Expr[] terms) => Expr.Add(terms.Length <= 16 ? terms : terms.Select(term => term.AsQuotient())
        .GroupBy(term => term.Denominator, term => term.Numerator).Select(group => Expr.Add(group) / group.Key));

    private static IReadOnlyList<Expr> Addends(Expr factor) => factor is Call { Operands: [var condition, var then, var otherwise] }
        ? [Expr.Apply(Function.If, condition, 1, 0) * then, Expr.Apply(Function.If, condition, 0, 1) * otherwise]
        : factor.Operands;

    // A whole less some states, as in N − I − R or 1 − S/K.
    private static bool IsRemainder(Dynamics dynamics, Expr sum) => sum.Operands.Any(term => term.HasMinus)
        && sum.Operands.All(term => term.HasMinus ? dynamics.HasState(term) : term is Symbol || !dynamics.HasState(term));

    private static RateTerm Term(Dynamics dynamics, Expr[] factors)
    {
        Expr coefficient = Expr.Multiply(factors.Where(factor => !dynamics.HasState(factor)));
        Expr form = Expr.Multiply(factors.Where(dynamics.HasState));
        Ring ring = dynamics.Ring;
        RationalFunction function = ring.FromWithin(form, 20_000);
        RationalFunction shape = function.Part(factor => factor.Base.Has(variable => dynamics.HasState(ring[variable])));
        bool isGain = dynamics.Values[coefficient].Sign is int sign and not 0 ? sign > 0 : !coefficient.HasMinus;
        return new(coefficient, form, shape, ring.FromWithin(coefficient, 20_000) * function / shape, isGain);
    }
}
