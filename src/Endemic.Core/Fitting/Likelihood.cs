using MathNet.Numerics;

namespace Endemic.Fitting;

/// <summary>How well some predictions explain the data.</summary>
/// <param name="Cost">The negative log-likelihood.</param>
/// <param name="Spread">The variance of least squares, or the size k of the negative binomial, at its best for these predictions.</param>
internal sealed record Likelihood(Loss Loss, double Cost, double Spread)
{
    private const double LeastMean = 1e-12;

    public static Likelihood Of(Loss loss, double[] observed, double[] predicted)
    {
        int n = observed.Length;
        if (loss == Loss.LeastSquares)
        {
            // Data that the model made itself would otherwise have no finite likelihood.
            double variance = (Math.Pow(Numerics.Vectors.Norm(Numerics.Vectors.Add(observed, -1, predicted)), 2) + 1e-18 * Numerics.Vectors.Dot(observed, observed) + 1e-300) / n;
            return new(loss, n / 2.0 * (1 + Math.Log(2 * Math.PI * variance)), variance);
        }

        double constant = observed.Sum(count => SpecialFunctions.GammaLn(count + 1));
        double Cost(double size)
        {
            double sum = constant + (loss == Loss.Poisson ? 0 : n * SpecialFunctions.GammaLn(size));
            for (int i = 0; i < n; i++)
            {
                (double y, double mean) = (observed[i], Math.Max(predicted[i], LeastMean));
                sum += loss == Loss.Poisson ? mean - y * Math.Log(mean) : size * Math.Log(1 + mean / size) + y * Math.Log(1 + size / mean) - SpecialFunctions.GammaLn(y + size);
            }

            return sum;
        }

        // The cost has one minimum in log k, so its slope changes sign once.
        double best = loss == Loss.Poisson ? 0 : Math.Exp(Numerics.Bisection.Edge(x => Cost(Math.Exp(x + 1e-3)) < Cost(Math.Exp(x - 1e-3)), -6, 13, halvings: 24));
        return new(loss, Cost(best), best);
    }

    public double Variance(double mean) => Math.Max(mean, LeastMean) is var positive && Loss == Loss.LeastSquares ? Spread
        : Loss == Loss.Poisson ? positive
        : positive + positive * positive / Spread;
}
