using System.Numerics;

namespace Endemic.Numerics;

/// <summary>
/// The rightmost roots of one irreducible block. Collocation and Newton's method find nearly all of them quickly. The argument principle
/// then says how many there are, and where some are missing or multiple, the region is halved until each part is accounted for.
/// </summary>
internal sealed class RootSearch(DelaySystem system, CancellationToken cancellation)
{
    /// <summary>Off-centre, because roots like round numbers; several, for when a cut meets a root all the same.</summary>
    private static readonly double[] Cuts = [0.4871, 0.6133, 0.3559];

    private readonly CharacteristicFunction function = new(system);

    /// <summary>Distinct simple roots, conjugates included, rightmost first.</summary>
    private Complex[] known = [];

    public RightmostRoots Rightmost(int atLeast)
    {
        Learn([Complex.Zero]);
        Learn(Collocation.Guesses(system, system.Enclosure(0)?.Top ?? 0));

        // Collocation blurs the roots that are very slow or very fast beside the lag. They lie near those of these two limits.
        Learn(Eigenvalues.Of(system.WithoutLags()));
        Learn(Eigenvalues.Of(system.Present));
        LearnNeighbours(atLeast / 2 + 1);

        if (Confirm(atLeast) is Complex[] rightmost)
        {
            return new(rightmost, true);
        }

        Complex[]? unstable = Confirm(0);
        Complex[] others = Array.FindAll(known, root => unstable is null || (root.Real < 0 && !IsAmong(root, unstable)));
        return new([.. unstable ?? [], .. others], unstable is not null) { Gapless = false };
    }

    /// <summary>
    /// All roots to the right of a line that has the imaginary axis and enough roots on its right; null if not confirmed.
    /// </summary>
    private Complex[]? Confirm(int atLeast)
    {
        const int MostWidenings = 300;
        RootCounter counter = new(function, system.LongestLag, cancellation);
        double edge = atLeast == 0 || known.Length < atLeast ? 0 : Math.Min(0, known[atLeast - 1].Real);
        for (int widening = 0; widening < MostWidenings; widening++)
        {
            int next = Array.FindIndex(known, root => root.Real < edge - 1e-12 * (system.SlowRate - edge));
            double gap = Math.Min(next < 0 ? double.PositiveInfinity : edge - known[next].Real, 1 / system.LongestLag);
            gap *= atLeast == 0 ? 0.01 : 1;
            Box? box = null;
            int count = -1;
            for (int i = 0; i < Cuts.Length && count < 0; i++)
            {
                box = system.Enclosure(edge - Cuts[i] * gap);
                count = box is null ? -1 : counter.Count(box);
            }

            if (box is null || count < 0 || count >= atLeast)
            {
                return box is null || count < 0 ? null : Locate(box, count, counter);
            }

            edge = box.Left - 0.5 / system.LongestLag;
        }

        return null;
    }

    private Complex[]? Locate(Box box, int count, RootCounter counter)
    {
        Complex[] inside = count == 0 ? [] : Array.FindAll(known, box.Contains);
        if (inside.Length == count)
        {
            return inside;
        }

        if (count == (box.OnAxis ? 1 : 2) && function.TryPolish(box.Centre, out Complex root) && box.Contains(root))
        {
            return WithConjugate(root);
        }

        double relativeExtent = box.Extent / (box.Centre.Magnitude + system.SlowRate);
        for (int i = 0; i < Cuts.Length && relativeExtent > 1e-14; i++)
        {
            Box[] parts = box.Split(Cuts[i]);
            int first = counter.Count(parts[0]);
            if (first >= 0 && first <= count && (parts[1].OnAxis || (count - first) % 2 == 0))
            {
                return Locate(parts[0], first, counter) is Complex[] some && Locate(parts[1], count - first, counter) is Complex[] rest
                    ? [.. some, .. rest]
                    : null;
            }
        }

        return counter.Exhausted || relativeExtent > 1e-3 ? null : Cluster(box, count);
    }

    /// <summary>
    /// Roots that rounding cannot tell apart are one multiple root. Within its uncertainty of the imaginary axis, it is on it.
    /// </summary>
    private static Complex[] Cluster(Box box, int count)
    {
        Complex[] root = WithConjugate(Math.Abs(box.Centre.Real) < 2 * box.Extent ? new(0, box.Centre.Imaginary) : box.Centre);
        var roots = new Complex[count];
        for (int i = 0; i < count; i++)
        {
            roots[i] = root[i % root.Length];
        }

        return roots;
    }

    private void Learn(Complex[] guesses)
    {
        foreach (Complex guess in guesses)
        {
            if (guess.Imaginary >= 0 && function.TryPolish(guess, out Complex root))
            {
                bool nearlyReal = root.Imaginary != 0 && Math.Abs(root.Imaginary) < Separation(root);
                if ((!nearlyReal || function.TryPolish(root.Real, out root)) && !IsAmong(root, known) && IsSimple(root))
                {
                    known = [.. known, .. WithConjugate(root)];
                }
            }
        }

        Eigenvalues.Sort(known);
    }

    /// <summary>
    /// Roots come in chains, 2π/τ apart. In a stiff system a chain is nearly upright, and the rightmost roots are neighbours.
    /// </summary>
    private void LearnNeighbours(int reach)
    {
        var guesses = new Complex[known.Length == 0 ? 0 : 2 * reach + 1];
        for (int i = 0; i < guesses.Length; i++)
        {
            guesses[i] = known[0] + new Complex(0, (i - reach) * Math.Tau / system.LongestLag);
        }

        Learn(guesses);
    }

    /// <summary>Roots closer than this are left to the count, so that one root found twice never stands in for a missing one.</summary>
    private double Separation(Complex root) =>
        Math.Min(1e-4 * root.Magnitude, 1e-2 / system.LongestLag) + 1e-6 * system.SlowRate;

    private bool IsAmong(Complex root, Complex[] roots) => Array.Exists(roots, other => (other - root).Magnitude < Separation(root));

    /// <summary>Near a root of multiplicity m, f′/f is m divided by the distance.</summary>
    private bool IsSimple(Complex root) =>
        function.TryLog(root + Separation(root), out _, out Complex slope) && (slope * Separation(root) - 1).Magnitude < 0.2;

    private static Complex[] WithConjugate(Complex root) => root.Imaginary == 0
        ? [root.Real]
        : [new(root.Real, Math.Abs(root.Imaginary)), new(root.Real, -Math.Abs(root.Imaginary))];
}
