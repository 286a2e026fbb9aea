using Endemic.Algebra;
using Endemic.Numerics;
using static Endemic.Numerics.Vectors;

namespace Endemic.Equilibria;

/// <summary>Newton's method from many starts for the equilibria on one face.</summary>
internal sealed class NewtonSearch(Balance balance)
{
    private const double TrustedError = 1e-10;
    private const int MostIterations = 60;

    /// <param name="sizes">A typical size for each state.</param>
    public static EquilibriumSet Solve(RestSystem face, double[] sizes)
    {
        NewtonSearch search = new(new(face));
        int count = face.Positive.Length;
        EquilibriumSet set = new([], []);
        List<double[]> roots = [];
        Random random = new(count);
        for (int start = 0; start < Math.Clamp(8000 / (count * count + 1), 6, 120) && set.Continua.Count == 0; start++)
        {
            // The first starts are near the typical sizes; later ones range ever more widely.
            double spread = 2 + start % 6 * 3;
            double[] guess = Array.ConvertAll(face.Positive, i => Math.Log(sizes[i]) + spread * (0.25 - random.NextDouble()));
            if (search.Converge(guess) is not { } root || roots.Exists(other => Distance(root, other) < 1e-6))
            {
                continue;
            }

            // An isolated root draws its neighbours back. Far down in the logarithms, a flat residual is only the next face.
            roots.Add(root);
            double[]? again = search.Converge(Array.ConvertAll(root, value => value + 1e-3 * (random.NextDouble() - 0.5)));
            if (again is not null && Distance(root, again) < 1e-6)
            {
                set.Points.Add(search.ToPoint(root));
            }
            else if (again is not null && Enumerable.Range(0, count).All(k => root[k] > Math.Log(sizes[face.Positive[k]]) - 14))
            {
                set.Continua.Add(new(search.ToPoint(root), null));
            }
        }

        return set;
    }

    private RestPoint ToPoint(double[] logarithms) =>
        new(Array.ConvertAll(balance.State(logarithms), value => Real.Near(value, TrustedError)), IsExact: false);

    private double[] Residual(double[] logarithms) => balance.Residual(logarithms);

    private double[]? Converge(double[] point)
    {
        double[] residual = Residual(point);
        for (int iteration = 0; iteration < MostIterations && double.IsFinite(Norm(residual)); iteration++)
        {
            Work.Spend(0);
            if (Norm(residual) < 1e-14 * (1 + balance.Count))
            {
                return point;
            }

            if (Direction(point, residual) is not { } direction)
            {
                return null;
            }

            (double[] from, double before) = (point, Norm(residual));
            double length = Math.Min(1, 5 / Distance(direction, new double[direction.Length]));
            do
            {
                point = Add(from, -length, direction);
                residual = Residual(point);
                length /= 3;
            }
            while (!(Norm(residual) < before) && length > 1e-4);

            if (!(Norm(residual) < before))
            {
                return before < 1e-11 ? from : null;
            }
        }

        return null;
    }

    // The least-squares step, damped just enough to exist where the roots form a continuum.
    private double[]? Direction(double[] point, double[] residual)
    {
        int n = point.Length;
        double[][] columns = Balance.Columns(Residual, point, residual);
        double[,] normal = new double[n, n];
        double[] right = new double[n];
        for (int j = 0; j < n; j++)
        {
            right[j] = Dot(columns[j], residual);
            for (int k = 0; k <= j; k++)
            {
                normal[j, k] = normal[k, j] = Dot(columns[j], columns[k]);
            }

            normal[j, j] = normal[j, j] * (1 + 1e-12) + 1e-20;
        }

        return LinearSystem.Solve(normal, right);
    }
}
