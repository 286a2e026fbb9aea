namespace Endemic.Algebra;

internal static class RealRoots
{
    /// <summary>
    /// Every distinct positive root of a polynomial that is not zero, in ascending order, or null if coefficients that are not
    /// fractions leave that undecided.
    /// </summary>
    public static List<Real>? Positive(Real[] polynomial)
    {
        polynomial = Dense.Trim(polynomial)[Array.FindIndex(polynomial, coefficient => !coefficient.IsZero)..];
        if (Array.TrueForAll(polynomial, coefficient => coefficient.IsRational))
        {
            return IsolatedRoot.PositiveRoots(polynomial);
        }

        if (polynomial[0].Sign is null || polynomial[^1].Sign is null || !Array.TrueForAll(polynomial, coefficient => coefficient.HasValue))
        {
            return null;
        }

        if (polynomial.Length == 2)
        {
            return polynomial[0].Sign == polynomial[1].Sign ? [] : [-polynomial[0] / polynomial[1]];
        }

        // The roots of a nearby rational polynomial show where to look; a change of sign confirms each, and Sturm's count that none is
        // missed.
        List<Real> roots = [];
        foreach (Real guess in IsolatedRoot.PositiveRoots(
            Array.ConvertAll(polynomial, coefficient => Real.Of(coefficient.Enclosure!.Middle))))
        {
            if (Bracket(polynomial, guess.Enclosure!.Middle) is not Real root || (roots.Count > 0 && (root - roots[^1]).Sign != 1))
            {
                return null;
            }

            roots.Add(root);
        }

        return SturmCount(polynomial) == roots.Count ? roots : null;
    }

    /// <summary>The number of changes of sign, skipping zeros, or null if a sign is unknown.</summary>
    public static int? SignChanges(IEnumerable<Real> values)
    {
        int changes = 0, last = 0;
        foreach (Real value in values)
        {
            if (value.Sign is not int sign)
            {
                return null;
            }

            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }

        return changes;
    }

    /// <summary>a, b, and then each negated remainder. Null if the degree of one cannot be told.</summary>
    public static List<Real[]>? SturmChain(Real[] a, Real[] b)
    {
        List<Real[]> chain = [a];
        for (; b.Length > 0; (a, b) = (b, Dense.Scale(Dense.Divide(a, b).Remainder, -Real.One)))
        {
            if (b[^1].Sign is null)
            {
                return null;
            }

            chain.Add(b);
        }

        return chain;
    }

    private static int? SturmCount(Real[] polynomial) => SignChanges(polynomial) is int changes and <= 1 ? changes
        : SturmChain(polynomial, Dense.Differentiate(polynomial)) is { } chain
            ? SignChanges(chain.Select(member => member[0])) - SignChanges(chain.Select(member => member[^1]))
        : null;

    private static Real? Bracket(Real[] polynomial, Fraction guess)
    {
        for (int digits = 55; digits >= 5; digits -= 10)
        {
            Fraction radius = guess * Rationals.PowerOfTen(-digits);
            if (Dense.Evaluate(polynomial, Real.Of(guess - radius)).Sign * Dense.Evaluate(polynomial, Real.Of(guess + radius)).Sign < 0)
            {
                return Real.Of(Enclosure.Between(guess - radius, guess + radius));
            }
        }

        return null;
    }
}
