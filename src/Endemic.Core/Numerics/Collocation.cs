using System.Numerics;

namespace Endemic.Numerics;

/// <summary>
/// Approximates a delay equation by an ordinary one for its history at Chebyshev points (Breda, Maset and Vermiglio, 2005).
/// Unlike there, only the components that are read with a delay carry a history.
/// </summary>
internal static class Collocation
{
    private const int LeastDegree = 6, SpareDegree = 12, MostHistoryRows = 48;

    /// <summary>Guesses at the roots of small modulus, good up to about <paramref name="frequency"/> if the size limit allows.</summary>
    public static Complex[] Guesses(DelaySystem system, double frequency)
    {
        int size = system.Size;
        int[] remembered = [.. Enumerable.Range(0, size).Where(column => IsDelayed(system, column))];
        int degree = (int)Math.Max(LeastDegree, Math.Min(SpareDegree + frequency * system.LongestLag, MostHistoryRows / remembered.Length));
        var nodes = new double[degree + 1];
        for (int p = 0; p <= degree; p++)
        {
            nodes[p] = (Math.Cos(Math.PI * p / degree) - 1) / 2;
        }

        var generator = new double[size + degree * remembered.Length, size + degree * remembered.Length];
        for (int i = 0; i < size * size; i++)
        {
            generator[i / size, i % size] = system.Present[i / size, i % size];
        }

        for (int slot = 0; slot < remembered.Length; slot++)
        {
            int component = remembered[slot];
            for (int p = 0; p <= degree; p++)
            {
                foreach (DelayTerm term in system.Delayed)
                {
                    double share = Lagrange(nodes, p, -term.Lag / system.LongestLag);
                    for (int i = 0; i < size; i++)
                    {
                        generator[i, Index(p)] += share * term.Matrix[i, component];
                    }
                }

                for (int q = 0; p > 0 && q <= degree; q++)
                {
                    double slope = q == p ? 0 : Weight(q, degree) / Weight(p, degree) / (nodes[p] - nodes[q]) / system.LongestLag;
                    generator[Index(p), Index(q)] += slope;
                    generator[Index(p), Index(p)] -= slope;
                }
            }

            int Index(int node) => node == 0 ? component : size + slot * degree + node - 1;
        }

        return Eigenvalues.Of(generator);
    }

    private static bool IsDelayed(DelaySystem system, int column) =>
        Array.Exists(system.Delayed, term => Enumerable.Range(0, system.Size).Any(row => term.Matrix[row, column] != 0));

    /// <summary>The barycentric weight of a Chebyshev point (Berrut and Trefethen, 2004).</summary>
    private static double Weight(int node, int degree) => (node % 2 == 0 ? 1 : -1) * (node == 0 || node == degree ? 0.5 : 1);

    private static double Lagrange(double[] nodes, int node, double at)
    {
        double value = 1;
        for (int other = 0; other < nodes.Length; other++)
        {
            value *= other == node ? 1 : (at - nodes[other]) / (nodes[node] - nodes[other]);
        }

        return value;
    }
}
