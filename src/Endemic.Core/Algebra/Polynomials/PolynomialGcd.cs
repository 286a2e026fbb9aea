using System.Numerics;

namespace Endemic.Algebra;

/// <summary>Greatest common divisors, up to an integer factor: results are primitive, with a positive leading coefficient.</summary>
internal static class PolynomialGcd
{
    private const long Prime = 2_147_483_629;

    public static Polynomial Of(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
        {
            Polynomial other = a.IsZero ? b : a;
            return other.IsZero ? other : other.Over(other.CommonTerm() with { Monomial = Monomial.One });
        }

        Term inA = a.CommonTerm(), inB = b.CommonTerm();
        return OfPrimitive(a.Over(inA), b.Over(inB)) * new Term(BigInteger.One, inA.Monomial.Gcd(inB.Monomial));
    }

    /// <summary>The common divisor of the coefficients in one variable.</summary>
    public static Polynomial Content(Polynomial polynomial, int variable) => OfAll(polynomial.CoefficientsIn(variable));

    private static Polynomial OfAll(Polynomial[] polynomials)
    {
        Array.Sort(polynomials, (a, b) => a.Terms.Count - b.Terms.Count);
        Polynomial gcd = Polynomial.Zero;
        for (int i = 0; i < polynomials.Length && (gcd.IsZero || !gcd.IsConstant); i++)
        {
            gcd = Of(gcd, polynomials[i]);
        }

        return gcd;
    }

    private static Polynomial OfPrimitive(Polynomial a, Polynomial b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            return Polynomial.One;
        }

        if (a.Equals(b))
        {
            return a;
        }

        // The divisor cannot hold a variable that one side lacks, so it divides each coefficient in that variable.
        foreach ((Polynomial one, Polynomial other) in (ReadOnlySpan<(Polynomial, Polynomial)>)[(a, b), (b, a)])
        {
            foreach (int variable in one.Variables)
            {
                if (!other.Has(variable))
                {
                    return OfAll([other, .. one.CoefficientsIn(variable)]);
                }
            }
        }

        int main = a.Variables[0];
        foreach (int variable in a.Variables)
        {
            if (AreCoprimeModuloPrime(a, b, variable))
            {
                return OfAll([.. a.CoefficientsIn(variable), .. b.CoefficientsIn(variable)]);
            }

            main = a.DegreeIn(variable) + b.DegreeIn(variable) < a.DegreeIn(main) + b.DegreeIn(main) ? variable : main;
        }

        return a.Over(b) is not null ? b : b.Over(a) is not null ? a : ByRemainders(a, b, main);
    }

    // The primitive remainder sequence: Knuth, TAOCP 4.6.1, algorithm E.
    private static Polynomial ByRemainders(Polynomial a, Polynomial b, int variable)
    {
        Polynomial content = Of(Content(a, variable), Content(b, variable));
        for (b = PrimitivePart(b); b.Has(variable);)
        {
            Polynomial remainder = a.PseudoRemainder(b, variable);
            if (remainder.IsZero)
            {
                return content * b;
            }

            (a, b) = (b, PrimitivePart(remainder));
        }

        return content;

        Polynomial PrimitivePart(Polynomial whole) => Of(whole.Over(Content(whole, variable))!, Polynomial.Zero);
    }

    // A common factor in the variable would survive in any image that keeps the degree, so true is a proof; false says nothing.
    private static bool AreCoprimeModuloPrime(Polynomial a, Polynomial b, int variable)
    {
        long[] u = Image(a, variable), v = Image(b, variable);
        int du = u.Length - 1, dv = v.Length - 1;
        if (u[du] == 0 || v[dv] == 0)
        {
            return false;
        }

        while (dv > 0)
        {
            while (du >= dv)
            {
                long lead = u[du];
                for (int i = 0; i <= du; i++)
                {
                    u[i] = (u[i] * v[dv] - (i >= du - dv ? lead * v[i - du + dv] : 0)) % Prime;
                }

                while (du >= 0 && u[du] == 0)
                {
                    du--;
                }
            }

            (u, du, v, dv) = (v, dv, u, du);
        }

        return dv == 0;
    }

    private static long[] Image(Polynomial polynomial, int kept)
    {
        Work.Spend(polynomial.Terms.Count);
        long[] image = new long[polynomial.DegreeIn(kept) + 1];
        foreach ((BigInteger coefficient, Monomial monomial) in polynomial.Terms)
        {
            long value = (long)(coefficient % Prime);
            for (int i = 0; i < monomial.Count; i++)
            {
                long variable = monomial.VariableAt(i), point = (long)(unchecked((ulong)(variable + 1) * 0x9E3779B97F4A7C15) >> 34);
                for (int k = 0; variable != kept && k < monomial.ExponentAt(i); k++)
                {
                    value = value * point % Prime;
                }
            }

            image[monomial.DegreeIn(kept)] = (image[monomial.DegreeIn(kept)] + value) % Prime;
        }

        return image;
    }
}
