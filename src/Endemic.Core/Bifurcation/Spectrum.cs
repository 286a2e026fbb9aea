using System.Numerics;
using Endemic.Algebra;
using Endemic.Numerics;
using Endemic.Stability;

namespace Endemic.Bifurcation;

/// <summary>Where one block's characteristic roots are.</summary>
/// <param name="Right">How many have a positive real part.</param>
/// <param name="Returns">
/// With one delay, how many pairs have crossed back to the left since a delay of 0. It shows switches that cancel.
/// </param>
/// <param name="Margin">The least |Re λ|/|λ| of a complex root, if the roots were computed.</param>
internal sealed record BlockCount(int Right, int Returns = 0, double Margin = 1)
{
    public bool Matches(BlockCount other) => Right == other.Right && Returns == other.Returns;
}

/// <summary>The linearisation along the branches of one face, in floating point, block by block.</summary>
internal sealed class Spectrum
{
    private readonly Family family;
    private readonly Tape tape;
    private readonly int size, lags;

    public Spectrum(Family family, bool[] zero)
    {
        this.family = family;
        Linearisation linear = family.Linearisation;
        Func<Expr, Expr> zeroing = family.Dynamics.Zeroing(i => zero[i]);
        Expr[][][] matrices =
        [
            .. linear.Delayed.Select(term => term.Matrix).Prepend(linear.Present)
                .Select(matrix => matrix.Map(entry => zeroing(entry.WithoutDelays()))),
        ];
        (size, lags) = (linear.States.Length, linear.Delayed.Length);
        tape = new(
            family.Inputs, [.. matrices.SelectMany(matrix => matrix.SelectMany(row => row)), .. linear.Delayed.Select(term => term.Lag)]);
        Blocks = Graphs.StronglyConnected(size, (i, j) => Array.Exists(matrices, matrix => !matrix[i][j].IsZero));
    }

    /// <summary>As positions among the independent states.</summary>
    public List<int[]> Blocks { get; }

    /// <summary>The Jacobian with every delay set to 0.</summary>
    public double[,] Total(double[] state, double parameter) =>
        At(state, parameter, out DelayTerm[] delayed) is var present
            ? delayed.Aggregate(present, (sum, term) => Matrices.Sum(sum, term.Matrix))
            : present;

    public bool HasDelay(double[] state, double parameter) =>
        At(state, parameter, out DelayTerm[] delayed) is not null
            && Array.Exists(delayed, term => term.Lag > 0 && Matrices.Largest(term.Matrix) > 0);

    /// <summary>Null where the rates have no derivative, or the roots could not be counted.</summary>
    public BlockCount[]? Count(double[] state, double parameter)
    {
        double[,] present = At(state, parameter, out DelayTerm[] delayed);
        if (!double.IsFinite(Matrices.Largest(present) + delayed.Sum(term => Matrices.Largest(term.Matrix))))
        {
            return null;
        }

        BlockCount?[] counts = [.. Blocks.Select(block => Count(Matrices.Block(present, block), Part(delayed, block)))];
        return Array.Exists(counts, count => count is null) ? null : Array.ConvertAll(counts, count => count!);
    }

    /// <summary>The root of a block that is nearest to the imaginary axis, for its size; one with no negative imaginary part.</summary>
    public Complex Critical(double[] state, double parameter, int block, bool complex)
    {
        double[,] present = Matrices.Block(At(state, parameter, out DelayTerm[] delayed), Blocks[block]);
        return Roots(present, Part(delayed, Blocks[block]))?.Where(root => complex ? root.Imaginary > 0 : root.Imaginary == 0)
            .DefaultIfEmpty(Complex.NaN)
            .MinBy(root => Math.Abs(root.Real) / (complex ? root.Magnitude : 1)) ?? Complex.NaN;
    }

    private static DelayTerm[] Part(DelayTerm[] delayed, int[] block) =>
        [
            .. delayed.Select(term => term with { Matrix = Matrices.Block(term.Matrix, block) })
                .Where(term => Matrices.Largest(term.Matrix) > 0),
        ];

    private static Real[][] Exact(double[,] matrix) =>
        Matrix.Of(matrix.GetLength(0), matrix.GetLength(0), (i, j) => Real.Of(Rationals.Binary(matrix[i, j])));

    private Complex[]? Roots(double[,] present, DelayTerm[] delayed)
    {
        if (delayed.Length == 0)
        {
            return Eigenvalues.Of(present);
        }

        RightmostRoots found = DelayRoots.Of(present, delayed, cancellation: family.Cancellation);

        // The next pair to cross is the first on the left, however many are on the right.
        if (found is { Resolved: true, Roots: [.., { Real: >= 0 }] })
        {
            found = DelayRoots.Of(present, delayed, found.Roots.Length + 2, family.Cancellation);
        }

        return found.Resolved ? found.Roots : null;
    }

    private BlockCount? Count(double[,] present, DelayTerm[] delayed)
    {
        if (delayed is [{ Lag: > 0 } only] && present.GetLength(0) <= 6)
        {
            (Real[][] a, Real[][] b) = (Exact(present), Exact(only.Matrix));
            LinearSystemAtRest block = new(Matrix.Subtract(a, b.Map(entry => -entry)), a, [new(Real.One, b)]);
            if (QuasiPolynomials.Of(block) is { } function && function.CountAt(only.Lag) is { } count)
            {
                return new(count.Right, function.Crossings()!.Where(crossing => crossing.Direction < 0)
                    .Sum(crossing => (int)Math.Min(1e6, Math.Floor((only.Lag - crossing.Delay) / crossing.Period) + 1)));
            }
        }

        return Roots(present, delayed) is { } roots
            ? new(roots.Count(root => root.Real > 0), 0, roots.Where(root => root.Imaginary > 0)
                .Select(root => Math.Abs(root.Real) / root.Magnitude).Append(1).Min())
            : null;
    }

    private double[,] At(double[] state, double parameter, out DelayTerm[] delayed)
    {
        int area = size * size;
        double[] values = new double[(lags + 1) * area + lags];
        tape.Evaluate([.. state, parameter], values);
        double[,] Take(int k)
        {
            double[,] matrix = new double[size, size];
            Buffer.BlockCopy(values, k * area * sizeof(double), matrix, 0, area * sizeof(double));
            return matrix;
        }

        delayed = [.. Enumerable.Range(0, lags).Select(k => new DelayTerm(values[(lags + 1) * area + k], Take(k + 1)))];
        return Take(0);
    }
}
