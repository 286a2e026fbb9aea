using System.Numerics;

namespace Endemic.Algebra;

/// <summary>
/// The one root of a square-free rational polynomial in an interval. The polynomial may have other factors; one is dropped whenever
/// a computation reveals it (Della Dora, Dicrescenzo &amp; Duval 1985), which changes no value, so sharing a root is safe.
/// </summary>
internal sealed class IsolatedRoot
{
    private Fraction low, high;

    private IsolatedRoot(Real[] polynomial, Fraction low, Fraction high)
    {
        Polynomial = polynomial;
        (this.low, this.high) = (low, high);
        Narrow(Enclosure.Bits - 8);
    }

    public Real[] Polynomial { get; private set; }

    public Enclosure Enclosure { get; private set; } = null!;

    /// <summary>The distinct positive roots of a polynomial with rational coefficients, in ascending order.</summary>
    public static List<Real> PositiveRoots(Real[] polynomial)
    {
        polynomial = polynomial[Array.FindIndex(polynomial, coefficient => !coefficient.IsZero)..];
        if (polynomial.Length > 2)
        {
            polynomial = Dense.Divide(polynomial, Dense.Gcd(polynomial, Dense.Differentiate(polynomial))).Quotient;
        }

        if (polynomial.Length <= 2)
        {
            return polynomial.Length == 2 && -polynomial[0] / polynomial[1] is { Sign: > 0 } root ? [root] : [];
        }

        // Collins & Akritas (1976): scale the roots into (0, 1) by Cauchy's bound, and halve until Descartes' rule says 0 or 1.
        BigInteger[] integers = Integers(polynomial);
        int scale = 0;
        foreach (BigInteger coefficient in integers)
        {
            scale = (int)Math.Max(scale, coefficient.GetBitLength() - integers[^1].GetBitLength() + 3);
        }

        List<Real> roots = [];
        Isolate(Stretch(integers, scale), Fraction.Zero, new Fraction(BigInteger.One << scale));
        return roots;

        void Isolate(BigInteger[] unit, Fraction from, Fraction to)
        {
            BigInteger[] reversed = [.. unit];
            Array.Reverse(reversed);
            int changes = SignChanges(ShiftByOne(reversed));
            if (changes == 1)
            {
                roots.Add(Real.Of(new IsolatedRoot(polynomial, from, to)));
            }
            else if (changes > 1)
            {
                Fraction middle = (from + to) / 2;
                BigInteger[] left = Stretch(unit, -1), right = ShiftByOne(left);
                Isolate(left, from, middle);
                if (right[0].IsZero)
                {
                    roots.Add(Real.Of(middle));
                }

                Isolate(right, middle, to);
            }
        }
    }

    /// <summary>The exact sign of another rational polynomial at this root.</summary>
    public int SignOf(Real[] other)
    {
        if (Enclose(other).Sign is int plain)
        {
            return plain;
        }

        if (Separate(other))
        {
            return 0;
        }

        // The value is not zero, so an interval that is narrow enough decides. |other'| ≤ slope on it.
        Real slope = Dense.Evaluate(Array.ConvertAll(Dense.Differentiate(other), coefficient => coefficient.Abs()), Real.Of(high));
        for (int bits = 2 * Enclosure.Bits; ; bits *= 2)
        {
            Narrow(bits);
            Real value = Dense.Evaluate(other, Real.Of(low));
            if ((value.Abs() - slope * Real.Of(high - low)).Sign > 0)
            {
                return value.Sign!.Value;
            }
        }
    }

    /// <summary>
    /// Keeps either the factor shared with the other polynomial or the rest, whichever has this root; true if the shared one.
    /// </summary>
    public bool Separate(Real[] other)
    {
        Real[] shared = Dense.Gcd(Polynomial, other);
        bool vanishes = shared.Length > 1
            && (low == high ? SignAt(Integers(shared), low) == 0 : SignAbove(shared, low) != SignBelow(shared, high));
        Polynomial = vanishes ? shared : Dense.Divide(Polynomial, shared).Quotient;
        return vanishes;
    }

    public Enclosure Enclose(Real[] other)
    {
        Enclosure value = Enclosure.Of(Fraction.Zero);
        for (int i = other.Length - 1; i >= 0; i--)
        {
            value = value * Enclosure + other[i].Enclosure!;
        }

        return value;
    }

    // An end of the interval may be a neighbouring root. It is simple, so the slope there gives the sign just inside.
    private static int SignAbove(Real[] polynomial, Fraction at) =>
        SignAt(Integers(polynomial), at) is int sign and not 0 ? sign : SignAt(Integers(Dense.Differentiate(polynomial)), at);

    private static int SignBelow(Real[] polynomial, Fraction at) =>
        SignAt(Integers(polynomial), at) is int sign and not 0 ? sign : -SignAt(Integers(Dense.Differentiate(polynomial)), at);

    private static int SignAt(BigInteger[] polynomial, Fraction at) => SignAt(polynomial, at.Numerator, at.Denominator);

    private static int SignAt(BigInteger[] polynomial, BigInteger numerator, BigInteger denominator)
    {
        Work.Spend(polynomial.Length * (1 + polynomial.Length * numerator.GetBitLength() / 2048));
        BigInteger value = 0, scale = 1;
        for (int i = polynomial.Length - 1; i >= 0; i--, scale *= denominator)
        {
            value = value * numerator + polynomial[i] * scale;
        }

        return value.Sign;
    }

    private static BigInteger[] Integers(Real[] polynomial)
    {
        BigInteger multiple = 1;
        foreach (Real coefficient in polynomial)
        {
            multiple *= coefficient.Rational.Denominator / BigInteger.GreatestCommonDivisor(multiple, coefficient.Rational.Denominator);
        }

        var integers = new BigInteger[polynomial.Length];
        for (int i = 0; i < integers.Length; i++)
        {
            integers[i] = polynomial[i].Rational.Numerator * (multiple / polynomial[i].Rational.Denominator);
        }

        return integers;
    }

    // A multiple of p(2^bits · x).
    private static BigInteger[] Stretch(BigInteger[] polynomial, int bits)
    {
        var stretched = new BigInteger[polynomial.Length];
        for (int i = 0; i < stretched.Length; i++)
        {
            stretched[i] = polynomial[i] << (bits >= 0 ? bits * i : -bits * (stretched.Length - 1 - i));
        }

        return stretched;
    }

    private static BigInteger[] ShiftByOne(BigInteger[] polynomial)
    {
        Work.Spend(polynomial.Length * polynomial.Length * (1 + polynomial[0].GetBitLength() / 4096));
        var shifted = (BigInteger[])polynomial.Clone();
        for (int i = 0; i < shifted.Length; i++)
        {
            for (int j = shifted.Length - 2; j >= i; j--)
            {
                shifted[j] += shifted[j + 1];
            }
        }

        return shifted;
    }

    private static int SignChanges(BigInteger[] coefficients)
    {
        int changes = 0, last = 0;
        foreach (BigInteger coefficient in coefficients)
        {
            changes += coefficient.Sign * last < 0 ? 1 : 0;
            last = coefficient.IsZero ? last : coefficient.Sign;
        }

        return changes;
    }

    // Bisection on integers over a power of two, until the ends agree to so many bits.
    private void Narrow(int bits)
    {
        BigInteger[] integers = Integers(Polynomial);
        int lowSign = SignAbove(Polynomial, low);
        BigInteger unit = BigInteger.Max(low.Denominator, high.Denominator);
        BigInteger from = low.Numerator * (unit / low.Denominator), to = high.Numerator * (unit / high.Denominator);
        while ((to - from) << bits > from)
        {
            BigInteger middle = from + to;
            unit <<= 1;
            int sign = SignAt(integers, middle, unit);
            (from, to) = sign == 0 ? (middle, middle) : sign == lowSign ? (middle, to << 1) : (from << 1, middle);
        }

        (low, high) = (new Fraction(from, unit), new Fraction(to, unit));
        Enclosure = Enclosure.Between(low, high);
    }
}
