using Endemic.Algebra;
using Endemic.Models;
using Endemic.Numerics;

namespace Endemic.Equilibria;

/// <summary>
/// Newton's method from many starts for the equilibria on one face. It solves log(gains/losses) = 0 for the logarithms of the positive
/// states, so that units and sizes do not matter and no state can leave the face.
/// </summary>
internal sealed class NewtonSearch
{
    private const double TrustedError = 1e-10;
    private const double Difference = 1e-7;
    private const int MostIterations = 60;

    private readonly int[] positive;
    private readonly int[] equationOfTerm;
    private readonly int equations;
    private readonly Tape tape;
    private readonly double[] state;
    private readonly double[] terms;

    private NewtonSearch(RestSystem face)
    {
        Dynamics dynamics = face.Dynamics;
        positive = face.Positive;
        RateTerm[][] all = [.. face.Equations.Take(dynamics.Count).Select(equation => RateTerms.Of(dynamics, equation, keepRemainders: false))
            .Where(row => row.Length > 0)];
        equations = all.Length;
        equationOfTerm = [.. all.SelectMany((row, i) => row.Select(_ => i))];
        tape = new(dynamics.Names, all.SelectMany(row => row.Select(term => term.Whole)));
        state = new double[dynamics.Count];
        terms = new double[equationOfTerm.Length];
    }

    /// <param name="sizes">A typical size for each state.</param>
    public static EquilibriumSet Solve(RestSystem face, double[] sizes)
    {
        NewtonSearch search = new(face);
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

    private static double Distance(double[] a, double[] b)
    {
        double largest = 0;
        for (int i = 0; i < a.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(a[i] - b[i]));
        }

        return largest;
    }

    private static double Norm(double[] values) => Math.Sqrt(Dot(values, values));

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private RestPoint ToPoint(double[] logarithms)
    {
        Real[] point = Array.ConvertAll(state, _ => Real.Zero);
        for (int k = 0; k < positive.Length; k++)
        {
            point[positive[k]] = Real.Near(Math.Exp(logarithms[k]), TrustedError);
        }

        return new(point, IsExact: false);
    }

    private double[] Residual(double[] logarithms)
    {
        for (int k = 0; k < positive.Length; k++)
        {
            state[positive[k]] = Math.Exp(logarithms[k]);
        }

        tape.Evaluate(state, terms);
        double[] gains = new double[equations], losses = new double[equations];
        for (int k = 0; k < terms.Length; k++)
        {
            (terms[k] > 0 ? gains : losses)[equationOfTerm[k]] += Math.Abs(terms[k]);
        }

        // A rate with one term, such as r*S*log(K/S), has nothing to balance against: it must vanish itself.
        for (int i = 0; i < equations; i++)
        {
            gains[i] = gains[i] == 0 || losses[i] == 0 ? OneSided(i, gains[i] - losses[i]) : Math.Log(gains[i] / losses[i]);
        }

        return gains;
    }

    private double OneSided(int equation, double rate) =>
        Array.IndexOf(equationOfTerm, equation) == Array.LastIndexOf(equationOfTerm, equation) ? rate / Norm(state) : rate == 0 ? 0 : double.NaN;

    private double[]? Converge(double[] point)
    {
        double[] residual = Residual(point);
        for (int iteration = 0; iteration < MostIterations && double.IsFinite(Norm(residual)); iteration++)
        {
            Work.Spend(0);
            if (Norm(residual) < 1e-14 * (1 + equations))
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
                point = (double[])from.Clone();
                for (int k = 0; k < point.Length; k++)
                {
                    point[k] -= length * direction[k];
                }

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
        double[][] columns = new double[n][];
        for (int k = 0; k < n; k++)
        {
            double[] moved = (double[])point.Clone();
            moved[k] += Difference;
            columns[k] = Residual(moved);
            for (int i = 0; i < equations; i++)
            {
                columns[k][i] = (columns[k][i] - residual[i]) / Difference;
            }
        }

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
