using System.Numerics;

namespace Endemic.Numerics;

/// <summary>Counts roots by the argument principle: the phase of f turns once for each root that a contour encloses.</summary>
internal sealed class RootCounter(CharacteristicFunction function, double longestLag, CancellationToken cancellation)
{
    private const int Allowance = 400_000;
    private readonly long lastEvaluation = function.Evaluations + Allowance;

    public bool Exhausted => function.Evaluations > lastEvaluation;

    /// <summary>The roots in a box and its mirror image; -1 when an edge passes too near one, or the allowance of work is spent.</summary>
    public int Count(Box box)
    {
        Complex[] corners = [new(box.Right, box.Bottom), new(box.Right, box.Top), new(box.Left, box.Top), new(box.Left, box.Bottom)];
        double turn = 0;
        for (int edge = 0; edge < (box.OnAxis ? 3 : 4) && !double.IsNaN(turn); edge++)
        {
            turn += TurnAlong(corners[edge], corners[(edge + 1) % 4]);
        }

        // The mirror image turns as much again.
        return turn > -1 ? (int)Math.Round(turn / Math.PI) : -1;
    }

    /// <summary>
    /// The change of phase along an edge, or NaN. A step is short beside the distance to the nearest root and the period of e^(−λτ),
    /// and is accepted only if log f changes as its slopes at both ends predict.
    /// </summary>
    private double TurnAlong(Complex from, Complex to)
    {
        bool upright = from.Real == to.Real;
        double turn = 0, step = double.PositiveInfinity;
        if (!function.TryLog(from, out Complex log, out Complex slope) || Math.Abs((to - from).Imaginary) * longestLag > 2 * Allowance)
        {
            return double.NaN;
        }

        while (from != to)
        {
            cancellation.ThrowIfCancellationRequested();
            double remaining = (to - from).Magnitude;
            step = Math.Min(Math.Min(step, remaining), Math.Min(1 / slope.Magnitude, upright ? 1.5 / longestLag : remaining));
            Complex next = step == remaining ? to : from + (to - from) * (step / remaining);
            bool stalled = !(step > 1e-14 * from.Magnitude) && next != to;
            if (Exhausted || stalled || !function.TryLog(next, out Complex nextLog, out Complex nextSlope))
            {
                return double.NaN;
            }

            Complex change = new(nextLog.Real - log.Real, Math.IEEERemainder(nextLog.Imaginary - log.Imaginary, Math.Tau));
            if (step * nextSlope.Magnitude < 2 && (change - (next - from) * (slope + nextSlope) / 2).Magnitude < 0.15)
            {
                turn += change.Imaginary;
                (from, log, slope) = (next, nextLog, nextSlope);
                step *= 2;
            }
            else
            {
                step /= 2;
            }
        }

        return turn;
    }
}
