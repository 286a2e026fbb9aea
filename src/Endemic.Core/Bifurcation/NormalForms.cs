using System.Numerics;
using Endemic.Algebra;
using Endemic.Models;
using Endemic.Numerics;
using ComplexMatrix = MathNet.Numerics.LinearAlgebra.Matrix<System.Numerics.Complex>;
using ComplexVector = MathNet.Numerics.LinearAlgebra.Vector<System.Numerics.Complex>;

namespace Endemic.Bifurcation;

/// <summary>The coefficients that tell a bifurcation's direction, from exact derivatives of the rates along given directions.</summary>
internal sealed class NormalForms(Family family, Spectrum spectrum)
{
    /// <summary>A sum is taken as 0 when it is this small beside its terms.</summary>
    private const double Negligible = 1e-7;

    private readonly int[] states = family.Linearisation.States;

    // The second and third derivatives of the independent states' rates at x + ε·w, by ε.
    private Tape Derivatives => field ??= Compile();

    /// <summary>
    /// a and b of Castillo-Chavez &amp; Song (2004), with a right null vector w whose largest new entry is 1 and a left one v with v·w = 1.
    /// b is taken along the branch, so that it includes the movement of the equilibrium.
    /// </summary>
    public SpecialPoint CentreManifold(SpecialPoint point, int[] block, double[] nearState, double nearValue)
    {
        double[,] jacobian = spectrum.Total(point.State, point.Value), near = spectrum.Total(nearState, nearValue);
        ComplexMatrix a = ToComplex(jacobian);
        double[] w = RealParts(NullVector(a)), v = RealParts(NullVector(a.Transpose()));
        w = Vectors.Scale(w, 1 / w[block.MaxBy(k => Math.Abs(w[k]))]);
        v = Vectors.Scale(v, 1 / Vectors.Dot(v, w));
        double[] second = Along(point.State, point.Value, w, order: 2);
        double sum = Vectors.Dot(v, second), terms = v.Zip(second, (x, y) => Math.Abs(x * y)).Sum();
        double b = Enumerable.Range(0, w.Length)
            .Sum(i => Enumerable.Range(0, w.Length).Sum(j => v[i] * (near[i, j] - jacobian[i, j]) * w[j])) / (nearValue - point.Value);
        return double.IsFinite(sum + b) ? point with { A = Math.Abs(sum) <= Negligible * terms ? 0 : sum, B = b } : point;
    }

    /// <summary>
    /// The projection formula of Kuznetsov, Elements of Applied Bifurcation Theory, ch. 5. Negative means that the new cycle attracts.
    /// </summary>
    public double? Lyapunov(double[] state, double value, double frequency)
    {
        ComplexMatrix a = ToComplex(spectrum.Total(state, value)),
            turn = ComplexMatrix.Build.DenseIdentity(states.Length) * new Complex(0, frequency);
        ComplexVector q = NullVector(a - turn), p = NullVector(a.Transpose() - turn);
        p /= p.DotProduct(q);

        double[] Second(double[] x, double[] y) =>
            Polarised(
                x,
                y,
                (u, v) => Vectors.Scale(
                    Vectors.Add(Along(state, value, Vectors.Add(u, 1, v), 2), -1, Along(state, value, Vectors.Add(u, -1, v), 2)), 0.25));
        ComplexVector B(ComplexVector x, ComplexVector y) => Join(
            Vectors.Add(Second(RealParts(x), RealParts(y)), -1, Second(ImaginaryParts(x), ImaginaryParts(y))),
            Vectors.Add(Second(RealParts(x), ImaginaryParts(y)), 1, Second(ImaginaryParts(x), RealParts(y))));

        // With q = r + i·s, C(q, q, q̄) has the real part C(r, r, r) + C(r, s, s), and the imaginary part with r and s exchanged.
        double[] Third(double[] r, double[] s) => Vectors.Add(
            Vectors.Scale(Along(state, value, r, 3), 2.0 / 3),
            1.0 / 6,
            Vectors.Add(Along(state, value, Vectors.Add(r, 1, s), 3), 1, Along(state, value, Vectors.Add(r, -1, s), 3)));
        Complex[] parts =
        [
            p.DotProduct(Join(Third(RealParts(q), ImaginaryParts(q)), Third(ImaginaryParts(q), RealParts(q)))),
            -2 * p.DotProduct(B(q, a.Solve(B(q, q.Conjugate())))),
            p.DotProduct(B(q.Conjugate(), (2 * turn - a).Solve(B(q, q)))),
        ];
        double sum = parts.Sum(part => part.Real);
        return !double.IsFinite(sum) ? null : Math.Abs(sum) <= Negligible * parts.Sum(part => part.Magnitude) ? 0 : sum / (2 * frequency);
    }

    // Vectors of like length lose no digits when they are added and subtracted.
    private static double[] Polarised(double[] x, double[] y, Func<double[], double[], double[]> form) =>
        Vectors.Norm(x) * Vectors.Norm(y) is var size and > 0
            ? Vectors.Scale(form(Vectors.Unit(x), Vectors.Unit(y)), size)
            : new double[x.Length];

    private static ComplexMatrix ToComplex(double[,] matrix) =>
        ComplexMatrix.Build.Dense(matrix.GetLength(0), matrix.GetLength(0), (i, j) => matrix[i, j]);

    private static double[] RealParts(ComplexVector vector) => Array.ConvertAll(vector.ToArray(), entry => entry.Real);

    private static double[] ImaginaryParts(ComplexVector vector) => Array.ConvertAll(vector.ToArray(), entry => entry.Imaginary);

    private static ComplexVector Join(double[] real, double[] imaginary) =>
        ComplexVector.Build.Dense(real.Length, i => new(real[i], imaginary[i]));

    // Inverse iteration. The tiny shift keeps a matrix that is exactly singular from dividing by 0.
    private static ComplexVector NullVector(ComplexMatrix matrix)
    {
        double shift = 1e-15 * matrix.Diagonal().Max(entry => entry.Magnitude) + 1e-100;
        var factors = (matrix - ComplexMatrix.Build.DenseIdentity(matrix.RowCount) * shift).LU();
        ComplexVector vector = ComplexVector.Build.Dense(matrix.RowCount, i => 1 + 0.37 * i);
        for (int round = 0; round < 3; round++)
        {
            vector = factors.Solve(vector).Normalize(2);
        }

        return vector;
    }

    private double[] Along(double[] state, double value, double[] direction, int order)
    {
        double[] both = new double[2 * states.Length];
        Derivatives.Evaluate([.. state, value, .. direction], both);
        return order == 2 ? both[..states.Length] : both[states.Length..];
    }

    private Tape Compile()
    {
        Dynamics dynamics = family.Dynamics;
        Symbol step = new("#step");
        string[] directions = Array.ConvertAll(states, i => $"#w{i}");
        Expr Direction(int state) => Array.Find(family.Laws, law => law.Dependent == state) is { } law
            ? -Expr.Add(states.Select((other, k) => law.Weights[other] * new Symbol(directions[k])))
            : new Symbol(directions[Array.IndexOf(states, state)]);
        Func<Expr, Expr> move = Traversal.Substituter(
            dynamics.Names.ToDictionary(name => name, name => new Symbol(name) + step * Direction(dynamics.IndexOf(name))));
        Func<Expr, Expr> slope = Derivative.With(step), back = Traversal.Substituter(new Dictionary<string, Expr> { [step.Name] = 0 });
        Expr[] second = Array.ConvertAll(states, i => slope(slope(move(dynamics.AtRest[i]))));
        return new([.. family.Inputs, .. directions], [.. second.Select(back), .. second.Select(slope).Select(back)]);
    }
}
