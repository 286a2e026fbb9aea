using System.Numerics;
using Endemic.Algebra;
using Endemic.Equilibria;
using Endemic.Numerics;
using Endemic.Reproduction;

namespace Endemic.Derivations;

/// <summary>(p/R0)·∂R0/∂p: the change of R0 in per cent for one per cent of a parameter.</summary>
internal sealed record Elasticity(string Parameter, double Value);

/// <summary>Elasticities from the eigenvectors of FV⁻¹, so that they need no formula for R0 and exist for a model of any size.</summary>
internal static class Elasticities
{
    /// <summary>For each parameter that R0 depends on. Empty where R0 has no derivative: when it is 0, or two blocks tie for it.</summary>
    public static List<Elasticity> Of(Derivation derivation)
    {
        ReproductionNumber r0 = derivation.Analysis.R0;
        if (!r0.Exists || r0.Value <= 0 || Sensitive(derivation.Analysis.NextGeneration, r0) is not Expr logarithm)
        {
            return [];
        }

        Dictionary<string, double> values = [];
        double ValueOf(string name) =>
            values.TryGetValue(name, out double value) ? value : values[name] = derivation.Analysis.Invasion.Point![name].ToDouble();
        if (WithStateShift(logarithm, derivation.HealthySystem, ValueOf) is not Expr total)
        {
            return [];
        }

        List<Elasticity> found = [];
        Gradient gradient = new(total, ValueOf);
        foreach (string name in derivation.Analysis.Model.Parameters.Select(parameter => parameter.Name))
        {
            double value = Math.Round(ValueOf(name) * gradient[name], 13);
            if (double.IsFinite(value) && value != 0)
            {
                found.Add(new(name, double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)));
            }
        }

        return found;
    }

    /// <summary>In symbols, where R0 is a root of a rational function of the parameter.</summary>
    public static RationalFunction? Formula(Derivation derivation, string parameter)
    {
        int variable = derivation.Ring.VariableOf(parameter);
        return derivation.R0?.Single is { Power: { } power } number && !derivation.Hides(power, parameter)
            ? Work.Within(20_000, () => power.Differentiate(variable) * RationalFunction.Variable(variable) / (power * number.Degree))
            : null;
    }

    // With uK = R0·u, Kw = R0·w and x = V⁻¹w, the change of log R0 is that of u(F/R0 − V)x / (u·w) with u, x and R0 held.
    private static Expr? Sensitive(NextGeneration generation, ReproductionNumber r0)
    {
        double[,] k = r0.Approximate;
        Complex[] eigenvalues = Eigenvalues.Of(k);
        if ((eigenvalues.Length > 1 && (eigenvalues[1] - r0.Value).Magnitude < 1e-7 * r0.Value)
            || Eigenvector(k, r0.Value, transposed: true) is not { } u || Eigenvector(k, r0.Value, transposed: false) is not { } w
            || LinearSystem.Solve(r0.V.ToDoubles(), w) is not { } x)
        {
            return null;
        }

        double scale = Enumerable.Range(0, u.Length).Sum(i => u[i] * w[i]);
        return Expr.Add(Enumerable.Range(0, u.Length).SelectMany(i => Enumerable.Range(0, u.Length).SelectMany(j => (Expr[])
            [Times(u[i] * x[j] / (scale * r0.Value), generation.F[i][j]), Times(-u[i] * x[j] / scale, generation.V[i][j])])));
    }

    // The disease-free state moves with the parameters. Subtracting multiples of its equations, chosen so that the sum is stationary in
    // the states, leaves partial derivatives that are the total ones.
    private static Expr? WithStateShift(Expr function, RestSystem system, Func<string, double> valueOf)
    {
        string[] names = Array.ConvertAll(system.Positive, i => system.Dynamics.Names[i]);
        Expr[] equations =
            [.. system.Equations.Take(system.Dynamics.Count).Where(equation => !system.Dynamics.Ring.FromWithin(equation, 2000).IsZero)];
        if (equations.Length != names.Length)
        {
            return null;
        }

        double[,] transposed = new double[names.Length, names.Length];
        Gradient shift = new(function, valueOf);
        for (int i = 0; i < names.Length; i++)
        {
            Gradient slopes = new(equations[i], valueOf);
            for (int j = 0; j < names.Length; j++)
            {
                transposed[j, i] = slopes[names[j]];
            }
        }

        return names.Length == 0 ? function
            : LinearSystem.Solve(transposed, [.. names.Select(name => shift[name])]) is { } weights
                ? Expr.Add([function, .. equations.Select((equation, i) => Times(-weights[i], equation))])
            : null;
    }

    private static Expr Times(double weight, Expr expr) =>
        expr.IsZero || !double.IsFinite(weight) ? Expr.Zero : Rationals.FromDouble(weight) * expr;

    // Inverse iteration, just to the right of the eigenvalue.
    private static double[]? Eigenvector(double[,] matrix, double eigenvalue, bool transposed)
    {
        int n = matrix.GetLength(0);
        double[,] shifted = Matrices.Diagonal(n, eigenvalue * (1 + 1e-9));
        double[]? vector = new double[n];
        for (int i = 0; i < n; i++)
        {
            vector[i] = 1;
            for (int j = 0; j < n; j++)
            {
                shifted[i, j] -= transposed ? matrix[j, i] : matrix[i, j];
            }
        }

        LinearSystem? system = LinearSystem.Factor(shifted);
        for (int round = 0; round < 8 && vector is not null; round++)
        {
            vector = system?.Solve(Array.ConvertAll(vector, entry => entry * eigenvalue * 1e-9));
        }

        return vector;
    }
}
