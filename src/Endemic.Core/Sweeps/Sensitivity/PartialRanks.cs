using Endemic.Numerics;
using MathNet.Numerics.Statistics;

namespace Endemic.Sweeps;

/// <summary>Partial rank correlation coefficients (Marino et al. 2008), with intervals by Fisher's transformation.</summary>
internal static class PartialRanks
{
    /// <param name="columns">The parameters' samples, and last the measure's.</param>
    public static List<Influence> Of(string[] names, double[][] columns)
    {
        int count = columns[0].Length, last = names.Length;
        double[][] ranks =
            Array.ConvertAll(columns, column => Vectors.Unit(Array.ConvertAll(column.Ranks(), rank => rank - (count + 1) / 2.0)));

        // The tiny addition lets a measure be a monotone function of one parameter, which would make the matrix singular.
        double[,] correlation = Matrices.Diagonal(last + 1, 1e-9);
        for (int k = 0; k < correlation.Length; k++)
        {
            correlation[k / (last + 1), k % (last + 1)] += Vectors.Dot(ranks[k / (last + 1)], ranks[k % (last + 1)]);
        }

        double[,] precision = LinearSystem.Solve(correlation, Matrices.Diagonal(last + 1, 1))!;
        double margin = 1.959964 / Math.Sqrt(count - last - 2);
        return [.. names.Select((name, k) =>
        {
            double value = -precision[k, last] / Math.Sqrt(precision[k, k] * precision[last, last]),
                z = Math.Atanh(Math.Clamp(value, -1, 1));
            return new Influence(name, new(value, Math.Tanh(z - margin), Math.Tanh(z + margin)));
        })];
    }
}
