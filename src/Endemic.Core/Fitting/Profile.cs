using Endemic.Numerics;
using MathNet.Numerics.Distributions;

namespace Endemic.Fitting;

/// <summary>95% profile-likelihood intervals (Raue et al. 2009) of functions of the coordinates.</summary>
internal sealed class Profile(FitProblem problem, Optimiser optimiser, Trial best)
{
    /// <summary>An interval that is still open this far out on a logarithmic scale is taken to have no end.</summary>
    private const double Reach = 9;

    /// <summary>A fit better than the one that the intervals are about, if one turned up.</summary>
    public Trial? Better { get; private set; }

    // The root of twice the rise in cost. With an estimated variance, Student's t takes the place of the normal.
    private double Limit => field != 0 ? field : field = problem.Loss != Loss.LeastSquares ? 1.959964
        : problem.Observed.Length - problem.Unknowns.Length is var freedom
            ? Math.Sqrt(problem.Observed.Length * Math.Log(1 + Math.Pow(StudentT.InvCDF(0, 1, freedom, 0.975), 2) / freedom))
            : 0;

    /// <summary>The lower (−1) or upper (1) end; null if the data set none.</summary>
    public double? End(Func<double[], double> quantity, int side)
    {
        double centre = quantity(best.Point);
        double[] gradient = Tether.Gradient(quantity, best.Point);
        if (Vectors.Norm(gradient) == 0)
        {
            return centre;
        }

        double variance = LinearSystem.Solve(best.Information, gradient) is { } solved ? Vectors.Dot(solved, gradient) : 1;
        double distance = Limit * Math.Min(variance > 0 ? Math.Sqrt(variance) : 1, 0.25);
        (Trial From, double Distance, double Height) inside = (best, 0, 0);
        (double Distance, double Height)? outside = null;
        for (int round = 0; round < 40; round++)
        {
            Trial found = optimiser.Improve(
                inside.From, 1e-6, new(quantity, centre + side * distance, 1e-3 * (distance - inside.Distance + 0.1 * distance)));
            double rise = found.Likelihood.Cost - best.Likelihood.Cost, height = Math.Sqrt(Math.Max(0, 2 * rise)),
                reached = side * (quantity(found.Point) - centre);
            Better = rise < -1e-3 && !(found.Likelihood.Cost >= Better?.Likelihood.Cost) ? found : Better;
            if (Math.Abs(height - Limit) < 2e-4)
            {
                return centre + side * reached;
            }

            if (height < Limit && (reached >= Reach || !(reached > inside.Distance + 0.05 * (distance - inside.Distance))))
            {
                return outside is null ? null : centre + side * reached;
            }

            (inside, outside) = height < Limit ? ((found, reached, height), outside) : (inside, (reached, height));

            // A profile that flattens just under the limit would be crept along without end, so later steps have a least size.
            distance = outside is var (far, above)
                ? inside.Distance
                    + (far - inside.Distance)
                        * Math.Clamp((Limit - inside.Height) / (above - inside.Height), 0.02, round < 8 ? 0.9999 : 0.7)
                : Math.Min(reached * Math.Clamp(Limit / height, round < 3 ? 1.0001 : 1.5, 2.5), Reach * 1.05);
        }

        return outside is null ? null : centre + side * distance;
    }
}
