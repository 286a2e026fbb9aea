using Endemic.Algebra;

namespace Endemic.Numerics;

/// <summary>
/// Matrices with no negative entry off the diagonal, whose stability the signs of the pivots decide (Berman &amp; Plemmons 1994, ch. 6).
/// </summary>
internal static class Metzler
{
    public static bool Is(Real[][] matrix) =>
        Enumerable.Range(0, matrix.Length).All(i => Enumerable.Range(0, matrix.Length).All(j => i == j || matrix[i][j].Sign >= 0));

    /// <summary>The sign of the rightmost eigenvalue, which is real; null if it cannot be told.</summary>
    public static int? GrowthSign(Real[][] matrix)
    {
        int? largest = -1;
        foreach (int[] indices in Graphs.StronglyConnected(matrix.Length, (i, j) => !matrix[i][j].IsZero))
        {
            Real[][] block = matrix.Block(indices);
            int? sign = OfIrreducible(block.Map(entry => entry.Enclosed())) ?? OfIrreducible(block);
            if (sign > 0)
            {
                return 1;
            }

            largest = sign is null || largest is null ? null : Math.Max(largest.Value, sign.Value);
        }

        return largest;
    }

    private static int? OfIrreducible(Real[][] block)
    {
        int left = block.Length;
        foreach (Real pivot in Matrix.Pivots(block))
        {
            if (--left == 0 || pivot.Sign != -1)
            {
                return left == 0 || pivot.Sign is null ? pivot.Sign : 1;
            }
        }

        return -1;
    }
}
