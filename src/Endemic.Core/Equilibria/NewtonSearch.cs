using Endemic.Algebra;
using Endemic.Numerics;
using static Endemic.Numerics.Vectors;

namespace Endemic.Equilibria;

/// <summary>Newton's method from many starts for the equilibria on one face.</summary>
internal sealed class NewtonSearch(Balance balance)
{
    private const double TrustedError = 1e-10;
    private const int MostIterations = 60, FewStates = 12, MostForManyStarts = 150;

    /// <param name="sizes">A typical size for each state.</param>
    public static EquilibriumSet Solve(RestSystem face, double[] sizes)
    {
        NewtonSearch search = new(new(face));
        int count = face.Positive.Length;
        EquilibriumSet set = new([], []);
        List<double[]> roots = [];
        Random random = new(count);
        double[] typical = Array.ConvertAll(face.Positive, i => sizes[i]);
        IEnumerable<double[]> Starts()
        {
            for (int start = 0; start < (count > MostForManyStarts ? 0 : Math.Clamp(8000 / (count * count + 1), 6, 120)); start++)
            {
                // The first starts are near the typical sizes; later ones range ever more widely.
                double spread = 2 + start % 6 * 3;
                yield return Array.ConvertAll(typical, size => Math.Log(size) + spread * (0.25 - random.NextDouble()));
            }

            yield return search.Relax(Array.ConvertAll(typical, Math.Log));
            if (roots.Count == 0 && count > FewStates)
            {
                yield return Array.ConvertAll(Attractor.Of(face, typical), Math.Log);
            }
        }

        foreach (double[] guess in Starts().TakeWhile(_ => set.Continua.Count == 0))
        {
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

    // Each state moves the way that its rate points, as in a simulation whose fast and slow parts are made alike. In many dimensions this
    // reaches a stable equilibrium where a random start does not.
    private double[] Relax(double[] point)
    {
        if (balance.Count != point.Length)
        {
            return point;
        }

        // A conservation law, unlike a rate, rises with its state.
        double[] residual = Residual(point);
        double[] pace = [.. Balance.Columns(Residual, point, residual).Select((column, k) => column[k] > 1e-4 ? -0.3 : 0.3)];
        for (int round = 0; round < 30 * point.Length && Norm(residual) > 1e-3; round++)
        {
            Work.Spend(0);
            for (int k = 0; k < point.Length; k++)
            {
                point[k] += pace[k] * Math.Clamp(residual[k], -2, 2);
            }

            residual = Residual(point);
        }

        return point;
    }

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
        double[][] rows = new double[residual.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new double[n];
            for (int j = 0; j < n; j++)
            {
                rows[i][j] = columns[j][i];
            }
        }

        // Most entries are 0 in a large model, so each row of JᵀJ is summed from the few rows of J that bear on it.
        double[,] normal = new double[n, n];
        double[] right = new double[n], sum = new double[n];
        for (int j = 0; j < n; j++)
        {
            Array.Clear(sum);
            for (int i = 0; i < rows.Length; i++)
            {
                AddTo(sum, columns[j][i], rows[i]);
            }

            (right[j], sum[j]) = (Dot(columns[j], residual), sum[j] * (1 + 1e-12) + 1e-20);
            Buffer.BlockCopy(sum, 0, normal, j * n * sizeof(double), n * sizeof(double));
        }

        return LinearSystem.Solve(normal, right);
    }
}
