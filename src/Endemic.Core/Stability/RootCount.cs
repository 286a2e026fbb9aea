using Endemic.Algebra;

namespace Endemic.Stability;

/// <summary>How many roots of a real polynomial lie to the right of the imaginary axis and on it, with multiplicity.</summary>
internal sealed record RootCount(int Right, int OnAxis)
{
    /// <summary>
    /// The Routh-Hurwitz theorem in Sturm's form, which needs no special cases (Gantmacher 1959, ch. XV). Null if a sign cannot be told.
    /// </summary>
    /// <param name="polynomial">The constant coefficient first.</param>
    public static RootCount? Of(Real[] polynomial)
    {
        int degree = polynomial.Length - 1;
        Real[] Part(int top) => Dense.Trim<Real>([.. polynomial.Select((coefficient, k) =>
            k > top || (top - k) % 2 == 1 ? Real.Zero : (top - k) % 4 == 0 ? coefficient : -coefficient)]);
        if (RealRoots.SturmChain(Part(degree), Part(degree - 1)) is not { } chain)
        {
            return null;
        }

        // The chain ends with the factor whose roots lie in pairs about the origin. Its real roots are those on the axis.
        int paired = chain[^1].Length - 1, onAxis = 0;
        for (Real[] common = chain[^1]; common.Length > 1;)
        {
            if (RealRoots.SturmChain(common, Dense.Differentiate(common)) is not { } next)
            {
                return null;
            }

            (onAxis, common) = (onAxis + CauchyIndex(next), next[^1]);
        }

        return new((degree - paired - CauchyIndex(chain)) / 2 + (paired - onAxis) / 2, onAxis);
    }

    private static int CauchyIndex(List<Real[]> chain) =>
        RealRoots.SignChanges(chain.Select(member => member.Length % 2 == 1 ? member[^1] : -member[^1]))!.Value
        - RealRoots.SignChanges(chain.Select(member => member[^1]))!.Value;
}
