using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Endemic.Fitting;

/// <summary>How well some predictions explain the data.</summary>
/// <param name="Cost">The negative log-likelihood.</param>
/// <param name="Spread">The variance of least squares, or the size k of the negative binomial, at its best for these predictions.</param>
internal sealed record Likelihood(Loss Loss, double Cost, double Spread)
{
    private const double LeastMean = 1e-12, LeastSize = 0.002, LargestSize = 4e5;

    public static Likelihood Of(Loss loss, double[] observed, double[] predicted)
    {
        int n = observed.Length;
        if (loss == Loss.LeastSquares)
        {
            // Data that the model made itself would otherwise have no finite likelihood.
            double variance = (Math.Pow(Numerics.Vectors.Norm(Numerics.Vectors.Add(observed, -1, predicted)), 2)
                + 1e-18 * Numerics.Vectors.Dot(observed, observed) + 1e-300) / n;
            return new(loss, n / 2.0 * (1 + Math.Log(2 * Math.PI * variance)), variance);
        }

        // Counts repeat, so the functions of a count alone are taken once for each.
        Dictionary<double, int> tally = observed.CountBy(count => count).ToDictionary();
        double OverCounts(Func<double, double> term) => tally.Sum(pair => pair.Value * term(pair.Key));
        double OverRows(Func<double, double, double> term)
        {
            double sum = 0;
            for (int i = 0; i < n; i++)
            {
                sum += term(observed[i], Math.Max(predicted[i], LeastMean));
            }

            return sum;
        }

        double constant = OverCounts(y => SpecialFunctions.GammaLn(y + 1));
        if (loss == Loss.Poisson)
        {
            return new(loss, constant + OverRows((y, mean) => mean - y * Math.Log(mean)), 0);
        }

        // The cost has one minimum in log k, so its slope changes sign at most once.
        double Slope(double k) => OverRows((y, mean) => Math.Log(1 + mean / k) + (y - mean) / (k + mean))
            + OverCounts(y => SpecialFunctions.DiGamma(k) - SpecialFunctions.DiGamma(y + k));
        double size = Slope(LargestSize) <= 0 ? LargestSize
            : Brent.TryFindRoot(
                x => Math.Exp(x) * Slope(Math.Exp(x)), Math.Log(LeastSize), Math.Log(LargestSize), 1e-6, 100, out double root)
                ? Math.Exp(root)
                : LeastSize;
        double cost = OverRows((y, mean) => size * Math.Log(1 + mean / size) + y * Math.Log(1 + size / mean))
            + OverCounts(y => SpecialFunctions.GammaLn(size) - SpecialFunctions.GammaLn(y + size));
        return new(loss, constant + cost, size);
    }

    public double Variance(double mean) => Math.Max(mean, LeastMean) is var positive && Loss == Loss.LeastSquares ? Spread
        : Loss == Loss.Poisson ? positive
        : positive + positive * positive / Spread;
}
