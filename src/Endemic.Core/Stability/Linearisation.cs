using Endemic.Algebra;
using Endemic.Models;
using Endemic.Numerics;

namespace Endemic.Stability;

internal sealed record LaggedMatrix<T>(T Lag, T[][] Matrix);

/// <summary>x' = A·x + ΣBₖ·x(t − τₖ) in symbols, on the states that the conservation laws leave independent.</summary>
/// <param name="Total">A + ΣBₖ, the Jacobian without delay.</param>
/// <param name="Switches">Differences that are zero where the rates have a corner or a jump.</param>
internal sealed record Linearisation(int[] States, Expr[][] Total, Expr[][] Present, LaggedMatrix<Expr>[] Delayed, Expr[] Switches)
{
    public static Linearisation Of(Dynamics dynamics, IReadOnlyList<ConservationLaw> laws)
    {
        Expr[][] total = Conservation.Restrict(dynamics.Jacobian, laws);
        return new(
            Conservation.Independent(dynamics.Count, laws),
            total,
            dynamics.Lags.Length == 0 ? total : Conservation.Restrict(dynamics.JacobianAt(Expr.Zero), laws),
            Array.ConvertAll(dynamics.Lags, lag => new LaggedMatrix<Expr>(lag, Conservation.Restrict(dynamics.JacobianAt(lag), laws))),
            dynamics.SwitchesOf(dynamics.Indices(_ => true)));
    }

    /// <summary>The part that governs the chosen states while the others are held at rest.</summary>
    public Linearisation Only(Func<int, bool> isKept)
    {
        int[] kept = [.. Enumerable.Range(0, States.Length).Where(k => isKept(States[k]))];
        return new(
            Array.ConvertAll(kept, k => States[k]),
            Total.Block(kept),
            Present.Block(kept),
            Array.ConvertAll(Delayed, term => term with { Matrix = term.Matrix.Block(kept) }),
            []);
    }

    /// <summary>Null where the rates have no derivative.</summary>
    public LinearSystemAtRest? At(ExactPoint point)
    {
        Real[][] total = Total.Map(entry => point[entry]), present = Present.Map(entry => point[entry]);
        LaggedMatrix<Real>[] delayed =
            Array.ConvertAll(Delayed, term => new LaggedMatrix<Real>(point[term.Lag], term.Matrix.Map(entry => point[entry])));
        foreach (LaggedMatrix<Real> instant in delayed.Where(term => term.Lag.IsZero))
        {
            present = Matrix.Subtract(present, instant.Matrix.Map(entry => -entry));
        }

        bool IsFinite(Real[][] matrix) => matrix.All(entry => double.IsFinite(entry.ToDouble()));
        bool isSmooth = Array.TrueForAll(Switches, difference => point[difference].Sign is not (0 or null));
        return isSmooth && IsFinite(total) && IsFinite(present) && Array.TrueForAll(delayed, term => IsFinite(term.Matrix))
            ? new(total, present, Array.FindAll(delayed, term => !term.Lag.IsZero && !term.Matrix.All(entry => entry.IsZero)))
            : null;
    }
}

/// <summary>A <see cref="Linearisation"/> in numbers. Every lag is positive and no delayed matrix is zero.</summary>
internal sealed record LinearSystemAtRest(Real[][] Total, Real[][] Present, LaggedMatrix<Real>[] Delayed)
{
    /// <summary>The irreducible blocks, whose characteristic functions multiply to the whole one.</summary>
    public List<int[]> BlockIndices() => Graphs.StronglyConnected(
        Total.Length, (i, j) => !Present[i][j].IsZero || Array.Exists(Delayed, term => !term.Matrix[i][j].IsZero));

    public LinearSystemAtRest Block(int[] indices) => new(
        Total.Block(indices),
        Present.Block(indices),
        [
            .. Delayed.Select(term => term with { Matrix = term.Matrix.Block(indices) })
                .Where(term => !term.Matrix.All(entry => entry.IsZero)),
        ]);

    public DelayTerm[] DelayTerms() => Array.ConvertAll(Delayed, term => new DelayTerm(term.Lag.ToDouble(), term.Matrix.ToDoubles()));
}
