using System.Numerics;

namespace Endemic.Algebra;

/// <summary>
/// Splits a polynomial by contents, repeated factors and quadratics with a square discriminant. That finds every factor of a polynomial
/// that is linear in some variable, as nearly all in a compartmental model are. Nothing relies on a factor being irreducible.
/// </summary>
internal static class Factoring
{
    public static RationalFunction Factor(Polynomial polynomial)
    {
        if (polynomial.IsZero)
        {
            return RationalFunction.Zero;
        }

        Term common = polynomial.CommonTerm();
        List<Factor> factors = [];
        for (int i = 0; i < common.Monomial.Count; i++)
        {
            factors.Add(new(Polynomial.Variable(common.Monomial.VariableAt(i)), common.Monomial.ExponentAt(i)));
        }

        Split(polynomial.Over(common), factors);
        return RationalFunction.Of(new Fraction(common.Coefficient), factors);
    }

    /// <summary>The polynomial with a positive leading coefficient whose square this is, if there is one.</summary>
    public static Polynomial? SquareRoot(Polynomial square)
    {
        if (square.IsZero || square.Terms[0].Coefficient.Sign < 0)
        {
            return square.IsZero ? square : null;
        }

        (BigInteger coefficient, Monomial leading) = square.Terms[0];
        Monomial half = Monomial.One;
        for (int i = 0; i < leading.Count; i++)
        {
            half *= Monomial.Of(leading.VariableAt(i), leading.ExponentAt(i) / 2);
        }

        Term first = new(Rationals.FloorRoot(coefficient, 2), half);
        Polynomial root = Polynomial.Of([first]), rest = square - root * first, twice = root + root;
        while (!rest.IsZero)
        {
            if (root.Terms.Count > square.Terms.Count || Polynomial.Of([rest.Terms[0]]).Over(twice) is not Polynomial next
                || Monomial.Compare(next.Terms[0].Monomial, root.Terms[^1].Monomial) >= 0)
            {
                return null;
            }

            rest -= next * (root + root + next);
            root += next;
        }

        return root;
    }

    private static void Split(Polynomial primitive, List<Factor> factors)
    {
        if (primitive.IsConstant)
        {
            return;
        }

        if (ProperDivisor(primitive) is Polynomial divisor)
        {
            Split(divisor, factors);
            Split(primitive.Over(divisor)!, factors);
        }
        else
        {
            factors.Add(new(primitive, 1));
        }
    }

    private static Polynomial? ProperDivisor(Polynomial primitive)
    {
        int main = primitive.Variables[0], degree = int.MaxValue;
        for (int i = 0; i < primitive.Variables.Length && degree > 1; i++)
        {
            if (primitive.DegreeIn(primitive.Variables[i]) is int lower && lower < degree)
            {
                (main, degree) = (primitive.Variables[i], lower);
            }
        }

        foreach (int variable in degree <= 2 ? [main] : primitive.Variables)
        {
            if (PolynomialGcd.Content(primitive, variable) is { IsConstant: false } content)
            {
                return content;
            }
        }

        Polynomial? divisor = degree switch
        {
            1 => null,
            2 => LinearFactor(primitive, main),
            _ => PolynomialGcd.Of(primitive, primitive.Differentiate(main)),
        };
        return divisor is { IsConstant: false } ? divisor : null;
    }

    private static Polynomial? LinearFactor(Polynomial quadratic, int variable)
    {
        Polynomial[] c = quadratic.CoefficientsIn(variable);
        if (SquareRoot(c[1] * c[1] - Polynomial.Constant(4) * c[2] * c[0]) is not Polynomial root)
        {
            return null;
        }

        Polynomial multiple = quadratic.Differentiate(variable) + root;
        return PolynomialGcd.Of(multiple.Over(PolynomialGcd.Content(multiple, variable))!, Polynomial.Zero);
    }
}
