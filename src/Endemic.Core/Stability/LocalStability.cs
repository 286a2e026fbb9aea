using System.Numerics;
using Endemic.Algebra;
using Endemic.Numerics;

namespace Endemic.Stability;

internal enum Verdict
{
    Stable,

    /// <summary>The linearisation does not decide: its rightmost root is on the imaginary axis, or could not be placed.</summary>
    Marginal,
    Unstable,
}

/// <param name="Evidence">Proved means by exact arithmetic, for these parameter values.</param>
/// <param name="Roots">The eigenvalues or, with a delay, the rightmost characteristic roots; the rightmost first.</param>
internal sealed record LocalStability(Verdict Verdict, Evidence Evidence, Complex[] Roots, bool HasDelay = false)
{
    private const int LargestExactBlock = 16;
    private const long ExactBudget = 400_000;

    /// <summary>Whether roots may be missing between those that are listed.</summary>
    public bool HasGaps { get; init; }

    /// <summary>No verdict, as at a point where the rates have no derivative.</summary>
    public static LocalStability Unknown { get; } = new(Verdict.Marginal, Evidence.Undecided, []);

    /// <param name="needsRoots">If false, the roots of a delayed block are not computed when the verdict can be had without them.</param>
    public static LocalStability Of(LinearSystemAtRest? system, bool needsRoots = true, CancellationToken cancellation = default)
    {
        if (system is null)
        {
            return Unknown;
        }

        List<LocalStability> blocks = system.BlockIndices().ConvertAll(indices => system.Block(indices) is { Delayed.Length: > 0 } delayed
            ? WithDelay(delayed, needsRoots, cancellation)
            : WithoutDelay(system.Total.Block(indices)));
        Complex[] roots = [.. blocks.SelectMany(block => block.Roots)];
        Eigenvalues.Sort(roots);

        // Beyond the last root that was found for a delayed block, others are missing.
        double edge = blocks.Where(block => block.HasDelay)
            .Aggregate(double.NegativeInfinity, (right, block) => Math.Max(right, block.Roots[^1].Real));
        Verdict verdict = blocks.Exists(block => block.Verdict == Verdict.Unstable) ? Verdict.Unstable
            : blocks.Exists(block => block.Verdict == Verdict.Marginal) ? Verdict.Marginal
            : Verdict.Stable;
        bool Has(Evidence evidence) =>
            blocks.Exists(block => block.Evidence == evidence && (verdict != Verdict.Unstable || block.Verdict == verdict));
        Evidence evidence = verdict == Verdict.Unstable ? Has(Evidence.Proved) ? Evidence.Proved : Evidence.Numeric
            : Has(Evidence.Undecided) ? Evidence.Undecided
            : Has(Evidence.Numeric) ? Evidence.Numeric
            : Evidence.Proved;
        return new(verdict, evidence, Array.FindAll(roots, root => root.Real >= edge), blocks.Exists(block => block.HasDelay))
        {
            HasGaps = blocks.Exists(block => block.HasGaps),
        };
    }

    private static Verdict FromSign(int sign) => sign < 0 ? Verdict.Stable : sign > 0 ? Verdict.Unstable : Verdict.Marginal;

    private static LocalStability WithoutDelay(Real[][] block)
    {
        Complex[] roots = Eigenvalues.Of(block.ToDoubles());
        if (block.Length <= LargestExactBlock)
        {
            Real[] polynomial = Matrix.CharacteristicPolynomial(block.Map(entry => entry.Enclosed()));
            RootCount? count = RootCount.Of(polynomial)
                ?? Work.Within(ExactBudget, () => RootCount.Of(polynomial = Matrix.CharacteristicPolynomial(block)));
            if (count is not null)
            {
                return new(
                    FromSign(count.Right > 0 ? 1 : count.OnAxis > 0 ? 0 : -1), Evidence.Proved, Corrected(roots, polynomial[0], count));
            }
        }

        return Cooperative(block, roots)
            ?? FromRoots(roots, 1e-9 * Math.Min(Largest(roots), 1e3 * roots[0].Magnitude) + 1e-14 * Largest(roots));
    }

    private static LocalStability WithDelay(LinearSystemAtRest block, bool needsRoots, CancellationToken cancellation)
    {
        // Delays do not change the stability of a cooperative system (Smith 1995, ch. 5).
        LocalStability? exact = Metzler.Is(block.Present)
            && Array.TrueForAll(block.Delayed, term => term.Matrix.All(entry => entry.Sign >= 0))
            ? Cooperative(block.Total, [])
            : block.Total.Length <= LargestExactBlock / 2
                && Work.Within(ExactBudget, () => QuasiPolynomials.Of(block)?.CountAt(block.Delayed[0].Lag.ToDouble())) is { } count
                ? new(count.Right > 0 ? Verdict.Unstable : Verdict.Stable, Evidence.Proved, [])
            : null;
        if (exact is not null && !needsRoots)
        {
            return exact;
        }

        RightmostRoots found = DelayRoots.Of(block.Present.ToDoubles(), block.DelayTerms(), cancellation: cancellation);
        LocalStability numeric = found.Roots.Length == 0 ? Unknown : FromRoots(found.Roots, 1e-10 * Largest(found.Roots));
        LocalStability verdict = exact ?? (numeric.Verdict == Verdict.Stable && !found.Resolved ? Unknown : numeric);
        return verdict with
        {
            Roots = found.Roots,
            HasGaps = !found.Gapless,
            HasDelay = found.Roots.Length > block.Total.Length || found.Roots.Length >= 6,
        };
    }

    private static LocalStability? Cooperative(Real[][] block, Complex[] roots) =>
        Metzler.Is(block)
            ? Work.Within(10 * ExactBudget, () =>
                Metzler.GrowthSign(block) is int sign ? new LocalStability(FromSign(sign), Evidence.Proved, roots) : null)
            : null;

    private static LocalStability FromRoots(Complex[] roots, double noise) => Math.Abs(roots[0].Real) > noise
        ? new(FromSign(Math.Sign(roots[0].Real)), Evidence.Numeric, roots)
        : new(Verdict.Marginal, Evidence.Undecided, roots);

    private static double Largest(Complex[] roots)
    {
        double largest = 0;
        foreach (Complex root in roots)
        {
            largest = Math.Max(largest, root.Magnitude);
        }

        return largest;
    }

    // Rounding hides the sign of a root that is tiny beside the others. The exact determinant and count restore it.
    private static Complex[] Corrected(Complex[] roots, Real constant, RootCount count)
    {
        int[] indices = [.. Enumerable.Range(0, roots.Length)];
        int smallest = indices.MinBy(i => roots[i].Magnitude);
        if (count.OnAxis == 0 && roots[smallest].Imaginary == 0 && roots[smallest].Magnitude < 1e-8 * Largest(roots))
        {
            Complex others = indices.Where(i => i != smallest).Aggregate(Complex.One, (product, i) => product * -roots[i]);
            roots[smallest] = -constant.ToDouble() / others.Real is double value && double.IsFinite(value) ? value : roots[smallest];
        }

        foreach (int i in count.OnAxis == 0 ? [] : indices.OrderBy(i => Math.Abs(roots[i].Real)).Take(count.OnAxis).ToArray())
        {
            roots[i] = new(0, roots[i].Imaginary);
        }

        Eigenvalues.Sort(roots);
        return roots;
    }
}
