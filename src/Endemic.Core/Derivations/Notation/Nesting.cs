using System.Numerics;
using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>
/// Writes a polynomial as a short sum of products, by taking out a variable or one of the model's own sums from the terms that share it:
/// the weak division of Brayton &amp; McMullen (1982).
/// </summary>
/// <param name="known">Sums that count as one thing, with the length of each as it will be written.</param>
/// <param name="thresholds">The variables that stand for reproduction numbers.</param>
internal sealed class Nesting(Dictionary<Polynomial, int> known, HashSet<int> thresholds)
{
    private const int MostVariablesTried = 4;

    private readonly Dictionary<Polynomial, RationalFunction[]> splits = [];
    private readonly Dictionary<Polynomial, int> lengths = [];

    /// <summary>Products that add up to a polynomial that has no factors.</summary>
    public RationalFunction[] Addends(Polynomial polynomial)
    {
        if (!splits.TryGetValue(polynomial, out RationalFunction[]? best))
        {
            best = [.. polynomial.Terms.Select(term => Polynomial.Of([term]).Factored)];
            if (polynomial.Terms.Count > 2 && AboutThreshold(polynomial) is { } parts)
            {
                best = [.. parts.SelectMany(Opened)];
            }
            else if (polynomial.Terms.Count > 2 && Split(polynomial) is [var part, var rest])
            {
                RationalFunction[] nested = [.. Opened(part), .. Opened(rest)];
                best = nested.Sum(Length) <= best.Sum(Length) ? nested : best;
            }

            splits[polynomial] = best;
        }

        return best;
    }

    /// <summary>The number of names when it is nested.</summary>
    public int Length(RationalFunction function) => function.Factors.Sum(factor => Length(factor.Base));

    /// <summary>The number of names when only its factors are taken out: a quick bound on <see cref="Length(RationalFunction)"/>.</summary>
    public int PlainLength(RationalFunction function) => function.Factors.Sum(factor =>
        known.TryGetValue(factor.Base, out int length) ? length : factor.Base.Terms.Sum(term => term.Monomial.Count));

    // The largest quotient whose product with the divisor takes terms, or parts of terms, out of the polynomial and adds none.
    private static Polynomial WeakQuotient(Polynomial polynomial, Polynomial divisor)
    {
        Work.Spend(polynomial.Terms.Count);
        Dictionary<Monomial, Term> left = polynomial.Terms.ToDictionary(term => term.Monomial);
        List<Term> quotient = [];
        foreach (Term term in polynomial.Terms)
        {
            if (term.Monomial.Over(divisor.Terms[0].Monomial) is not Monomial shared)
            {
                continue;
            }

            BigInteger times = left[term.Monomial].Coefficient / divisor.Terms[0].Coefficient;
            foreach (Term part in divisor.Terms)
            {
                BigInteger fits = left.TryGetValue(shared * part.Monomial, out Term? found) ? found.Coefficient / part.Coefficient : 0;
                times = fits.Sign != times.Sign ? 0 : BigInteger.Abs(fits) < BigInteger.Abs(times) ? fits : times;
            }

            if (!times.IsZero)
            {
                quotient.Add(new(times, shared));
                foreach (Term taken in divisor.Terms.Select(part => part * quotient[^1]))
                {
                    left[taken.Monomial] = new(left[taken.Monomial].Coefficient - taken.Coefficient, taken.Monomial);
                }
            }
        }

        return Polynomial.Of(quotient);
    }

    private int Length(Polynomial polynomial)
    {
        if (!known.TryGetValue(polynomial, out int length) && !lengths.TryGetValue(polynomial, out length))
        {
            lengths[polynomial] = length = polynomial.Terms.Count == 1 ? 1 : Addends(polynomial).Sum(Length);
        }

        return length;
    }

    // A lone bracket inside a sum needs no bracket.
    private RationalFunction[] Opened(RationalFunction addend) =>
        addend.Factors is [{ Exponent: 1, Base: { Terms.Count: > 1 } sum }] && !known.ContainsKey(sum)
            ? Array.ConvertAll(Addends(sum), inner => inner * RationalFunction.Of(addend.Coefficient))
            : [addend];

    // a·(R0 − 1) + b or a·(R0 − 1) + b·R0, where that shows a sign which the plain terms hide.
    private RationalFunction[]? AboutThreshold(Polynomial polynomial)
    {
        int variable = Array.Find(polynomial.Variables, thresholds.Contains);
        if (polynomial.CommonSign != 0 || !thresholds.Contains(variable)
            || polynomial.CoefficientsIn(variable) is not [var constant, var slope]
            || slope.CommonSign == 0 || (constant + slope).CommonSign != slope.CommonSign)
        {
            return null;
        }

        RationalFunction number = RationalFunction.Variable(variable), atOne = (constant + slope).Factored;
        RationalFunction[] first = [slope.Factored * (number - 1), atOne], second = [-constant.Factored * (number - 1), atOne * number];
        return constant.CommonSign == -slope.CommonSign && second.Sum(PlainLength) < first.Sum(PlainLength) ? second : first;
    }

    private RationalFunction[]? Split(Polynomial polynomial)
    {
        IEnumerable<Polynomial> variables = polynomial.Variables.Select(variable => Polynomial.Variable(variable))
            .OrderByDescending(variable => polynomial.Terms.Count(term => term.Monomial.DegreeIn(variable.Variables[0]) > 0))
            .Take(MostVariablesTried);
        IEnumerable<Polynomial> parts = known.Keys.Where(sum => Array.TrueForAll(sum.Variables, polynomial.Has)).Concat(variables)
            .Select(divisor => divisor * WeakQuotient(polynomial, divisor))
            .Append(Polynomial.Of(polynomial.Terms.Where(term => term.Coefficient.Sign > 0)));
        RationalFunction[]? best = null;
        int shortest = int.MaxValue;
        foreach (Polynomial part in parts.Where(part => part.Terms.Count > 1 && !part.Equals(polynomial)).Distinct())
        {
            RationalFunction[] split = [part.Factored, (polynomial - part).Factored];
            if (split.Sum(PlainLength) is int length && length < shortest)
            {
                (best, shortest) = (split, length);
            }
        }

        return best;
    }
}
