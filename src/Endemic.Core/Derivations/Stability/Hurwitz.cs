using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>
/// The conditions under which all roots of a₀λⁿ + a₁λⁿ⁻¹ + … + aₙ with a₀ > 0 have negative real parts, in the form of Liénard &amp;
/// Chipart (1914): every coefficient is positive, and so is every other Hurwitz determinant from Δₙ₋₁ down.
/// </summary>
internal static class Hurwitz
{
    /// <summary>
    /// The conditions, as polynomials in which variable k is aₖ. The last coefficient comes first, since it decides the most.
    /// </summary>
    public static IEnumerable<Polynomial> Conditions(int degree)
    {
        for (int k = degree; k >= 1; k--)
        {
            yield return Polynomial.Variable(k);
        }

        for (int size = 3 - degree % 2; size < degree; size += 2)
        {
            RationalFunction[][] matrix = Matrix.Of(size, size, (i, j) =>
                2 * j - i + 1 is int k and >= 0 && k <= degree ? RationalFunction.Variable(k) : RationalFunction.Zero);
            yield return (Matrix.CharacteristicPolynomial(matrix)[0] * (size % 2 == 0 ? 1 : -1)).Numerator;
        }
    }

    /// <summary>The sign of each condition throughout a region; null where it is not proved.</summary>
    /// <param name="monic">The constant coefficient first.</param>
    public static IEnumerable<int?> Signs(RationalFunction[] monic, Region region)
    {
        // Each condition is homogeneous, so clearing the denominators multiplies it by a power of a₀.
        int degree = monic.Length - 1;
        RationalFunction scale = RationalFunction.Common(Array.FindAll(monic, coefficient => !coefficient.IsZero));
        Polynomial Coefficient(int k) => (monic[degree - k] / scale).Numerator;
        foreach (Polynomial condition in Conditions(degree))
        {
            if (condition.Terms.Count == 1)
            {
                yield return region.Sign(monic[degree - condition.Variables[0]]);
                continue;
            }

            Polynomial value = Polynomial.Zero;
            foreach ((System.Numerics.BigInteger factor, Monomial monomial) in condition.Terms)
            {
                value += Enumerable.Range(0, monomial.Count).Aggregate(
                    Polynomial.Constant(factor), (product, i) => product * Coefficient(monomial.VariableAt(i)).Pow(monomial.ExponentAt(i)));
            }

            int? sign = value.IsZero ? 0 : region.Sign(value) is int proved and not 0 ? proved : null;
            yield return sign * region.Sign(scale.Pow(condition.Terms[0].Monomial.DegreeIn(_ => true)));
        }
    }
}
