using Endemic.Algebra;
using Endemic.Numerics;
using Endemic.Stability;

namespace Endemic.Derivations;

/// <summary>A factor of the characteristic function, monic in λ.</summary>
/// <param name="Function">If it is <see cref="IsTangled"/>, the factor with every delay set to 0.</param>
/// <param name="Lag">Null if it has no delay, or is tangled.</param>
internal sealed record CharacteristicFactor(QuasiPolynomial<RationalFunction> Function, int Multiplicity, Expr? Lag)
{
    /// <summary>It holds several delays, or a power of e^(−λτ).</summary>
    public bool IsTangled { get; init; }

    public bool HasDelay => IsTangled || Lag is not null;

    /// <summary>The eigenvalue, if it can be read off.</summary>
    public RationalFunction? Root => !HasDelay && Function.P is [var constant, _] ? -constant : null;
}

/// <summary>The linearisation on a face as one matrix, in which a variable stands for each e^(−λτ).</summary>
internal sealed class Characteristic
{
    private readonly int lambda;
    private readonly int[] delays;
    private readonly Expr[] lags;

    /// <param name="atEquilibrium">Uses what is known of the equilibrium on an entry.</param>
    /// <exception cref="DivideByZeroException">The rates have no derivative on the face.</exception>
    public Characteristic(Derivation derivation, bool[] zero, Func<RationalFunction, RationalFunction> atEquilibrium)
    {
        Ring ring = derivation.Ring;
        Linearisation linear = derivation.Linearisation;
        Func<Expr, Expr> zeroing = derivation.Dynamics.Zeroing(i => zero[i]);
        RationalFunction Convert(Expr entry) => entry.IsZero ? 0 : atEquilibrium(ring.From(zeroing(entry.WithoutDelays())));
        lambda = ring.VariableOf("#lambda");
        lags = Array.ConvertAll(linear.Delayed, term => term.Lag);
        delays = [.. lags.Select((_, k) => ring.VariableOf($"#delay{k}"))];
        Present = linear.Present.Map(Convert);
        Delayed = Array.ConvertAll(linear.Delayed, term => term.Matrix.Map(Convert));
    }

    public RationalFunction[][] Present { get; }

    /// <summary>One matrix for each lag.</summary>
    public RationalFunction[][][] Delayed { get; }

    public bool Links(int row, int column) => !Present[row][column].IsZero || Array.Exists(Delayed, matrix => !matrix[row][column].IsZero);

    /// <summary>The factors of the part on the chosen rows and columns, block by block.</summary>
    public IEnumerable<CharacteristicFactor> Factors(int[] indices)
    {
        foreach (int[] block in Graphs.StronglyConnected(indices.Length, (i, j) => Links(indices[i], indices[j]))
            .OrderBy(block => block.Length))
        {
            RationalFunction[][] matrix = Matrix.Of(block.Length, block.Length, (i, j) => Entry(indices[block[i]], indices[block[j]]));
            RationalFunction whole = RationalFunction.Sum(
                Matrix.CharacteristicPolynomial(matrix).Select((coefficient, k) => coefficient * RationalFunction.Variable(lambda).Pow(k)));
            foreach (Factor factor in whole.Factors.Where(factor => factor.Base.Has(lambda)))
            {
                yield return Describe(factor);
            }
        }
    }

    private RationalFunction Entry(int i, int j) =>
        RationalFunction.Sum([Present[i][j], .. Delayed.Select((matrix, k) => matrix[i][j] * RationalFunction.Variable(delays[k]))]);

    private CharacteristicFactor Describe(Factor factor)
    {
        RationalFunction leading = factor.Base.CoefficientsIn(lambda)[^1].Factored;
        RationalFunction[] Monic(Polynomial part) =>
            Array.ConvertAll(part.CoefficientsIn(lambda), coefficient => coefficient.Factored / leading);
        int[] present = Array.FindAll(delays, factor.Base.Has);
        if (present is [int only] && factor.Base.CoefficientsIn(only) is [var p, var q])
        {
            return new(new(Monic(p), Monic(q)), factor.Exponent, lags[Array.IndexOf(delays, only)]);
        }

        Polynomial instant = present.Aggregate(factor.Base, (rest, delay) => rest.CoefficientsIn(delay).Aggregate((a, b) => a + b));
        return new(new(Monic(instant), []), factor.Exponent, null) { IsTangled = present.Length > 0 };
    }
}
