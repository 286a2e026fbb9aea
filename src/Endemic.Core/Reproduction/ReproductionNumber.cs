using Endemic.Algebra;
using Endemic.Numerics;

namespace Endemic.Reproduction;

/// <summary>ρ(FV⁻¹) for given numbers. Only <see cref="Obstacle"/>, F and V mean anything unless it <see cref="Exists"/>.</summary>
internal sealed class ReproductionNumber(Obstacle obstacle, Real[][] f, Real[][] v)
{
    private const int LargestExact = 10, LargestEnclosed = 30;

    private double? value;

    public Obstacle Obstacle => obstacle;

    public bool Exists => obstacle == Obstacle.None;

    public Real[][] F => f;

    public Real[][] V => v;

    /// <summary>FV⁻¹.</summary>
    public Real[][] Generations => field ??= Multiply(f, Matrix.Inverse(v.Length > LargestExact ? v.Map(entry => entry.Enclosed()) : v)!);

    /// <summary>FV⁻¹ in floating point.</summary>
    public double[,] Approximate => field ??=
        v.Length > LargestEnclosed && LinearSystem.Solve(v.ToDoubles(), Matrices.Diagonal(v.Length, 1)) is { } inverse
            ? Matrices.Product(f.ToDoubles(), inverse)
            : Generations.ToDoubles();

    public double Value => value ??= Eigenvalues.Of(Approximate)[0].Real;

    /// <summary>
    /// The largest root of the characteristic polynomial of FV⁻¹; for a large matrix, the floating-point value with its error.
    /// </summary>
    public Real Exact =>
        field ??= (v.Length <= LargestExact
            ? Work.Within(500_000, () => RealRoots.Positive(Matrix.CharacteristicPolynomial(Generations)))
            : null) switch
        {
            [] => Real.Zero,
            [.., Real largest] => largest,
            _ => Real.Near(Value, 1e-10),
        };

    public static ReproductionNumber Lacking(Obstacle obstacle) => new(obstacle, [], []);

    public static T[][] Multiply<T>(T[][] a, T[][] b)
        where T : class, IField<T> => Matrix.Of(a.Length, a.Length, (i, j) => Matrix.Dot(a.Length, k => a[i][k], k => b[k][j]));

    /// <summary>
    /// The exact sign of R0 − level, which for a positive level is that of the growth of F/level − V. Null if it cannot be told.
    /// </summary>
    public int? CompareTo(Real level) => level.Sign switch
    {
        > 0 => Metzler.GrowthSign(Matrix.Subtract(f.Map(entry => entry / level), v)),
        0 => Metzler.GrowthSign(Generations),
        < 0 => 1,
        _ => null,
    };
}
