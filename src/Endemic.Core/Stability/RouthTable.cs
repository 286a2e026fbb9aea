using Endemic.Algebra;

namespace Endemic.Stability;

internal enum RouthMend
{
    None,

    /// <summary>
    /// The row began with zeros, and was added to itself shifted past them, with the sign (−1)^shift (Benidir &amp; Picinbono 1990).
    /// </summary>
    ZeroPivot,

    /// <summary>The row was all zeros, and holds the derivative of the auxiliary polynomial of the row above.</summary>
    ZeroRow,
}

internal sealed record RouthRow<T>(int Power, T[] Entries, RouthMend Mend);

/// <summary>Routh's table, whose first column changes sign once for each root to the right of the imaginary axis.</summary>
internal static class RouthTable
{
    /// <param name="polynomial">The constant coefficient first; of degree 1 or more.</param>
    public static List<RouthRow<T>> Of<T>(T[] polynomial)
        where T : class, IField<T>
    {
        int degree = polynomial.Length - 1;
        T[] Row(int power, Func<int, T> entry) => [.. Enumerable.Range(0, power / 2 + 1).Select(entry)];
        T At(T[] row, int k) => k < row.Length ? row[k] : T.Zero;
        List<RouthRow<T>> rows = [new(degree, Row(degree, k => polynomial[degree - 2 * k]), RouthMend.None)];
        for (int power = degree - 1; power >= 0; power--)
        {
            T[] last = rows[^1].Entries;
            T[] row = rows.Count == 1
                ? Row(power, k => polynomial[power - 2 * k])
                : Row(power, k => At(rows[^2].Entries, k + 1) - rows[^2].Entries[0] * At(last, k + 1) / last[0]);
            int zeros = Array.FindIndex(row, entry => !entry.IsZero);
            rows.Add(zeros switch
            {
                0 => new(power, row, RouthMend.None),
                < 0 => new(power, Row(power, k => last[k] * T.Of(power + 1 - 2 * k)), RouthMend.ZeroRow),
                _ =>
                    new(power, Row(power, k => zeros % 2 == 0
                        ? row[k] + At(row, k + zeros)
                        : row[k] - At(row, k + zeros)), RouthMend.ZeroPivot),
            });
        }

        return rows;
    }
}
