using System.Numerics;
using Endemic.Text;

namespace Endemic.Numerics;

/// <summary>The term B·x(t − lag) of a linear delay equation.</summary>
internal sealed record DelayTerm(double Lag, double[,] Matrix);

/// <param name="Roots">With multiplicity and conjugates, in the order of <see cref="Eigenvalues.Sort"/>.</param>
/// <param name="Resolved">Whether the argument principle confirmed that no root with Re ≥ 0 is missing.</param>
internal sealed record RightmostRoots(Complex[] Roots, bool Resolved)
{
    /// <summary>Whether it also confirmed that no root lies to the right of the last one listed.</summary>
    public bool Gapless { get; init; } = Resolved;
}

/// <summary>The roots of det(λI − A − ΣBₖe^(−λτₖ)), which decide the stability of x' = A·x + ΣBₖ·x(t − τₖ).</summary>
internal static class DelayRoots
{
    /// <summary>Every root with Re ≥ 0, and the next ones until there are <paramref name="atLeast"/>, where so many exist.</summary>
    /// <exception cref="ComputationException">An entry is not finite, or a lag is negative or not finite.</exception>
    public static RightmostRoots Of(
        double[,] present, IReadOnlyList<DelayTerm> delayed, int atLeast = 6, CancellationToken cancellation = default)
    {
        Complex[] roots = [];
        bool resolved = true, gapless = true;
        foreach (DelaySystem block in DelaySystem.Of(present, delayed).IrreducibleBlocks())
        {
            RightmostRoots found = block.DependsOnDelay()
                ? new RootSearch(block, cancellation).Rightmost(Math.Max(atLeast, 1))
                : new(Eigenvalues.Of(block.Present), true);
            roots = [.. roots, .. found.Roots];
            resolved &= found.Resolved;
            gapless &= found.Gapless;
        }

        Eigenvalues.Sort(roots);
        int kept = Math.Min(Math.Max(atLeast, 1), roots.Length);
        while (kept < roots.Length && (roots[kept].Real >= 0 || roots[kept].Real == roots[kept - 1].Real))
        {
            kept++;
        }

        return new(roots[..kept], resolved) { Gapless = gapless };
    }
}
