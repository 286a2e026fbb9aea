using Endemic.Equilibria;
using Endemic.Numerics;
using static Endemic.Numerics.Vectors;

namespace Endemic.Bifurcation;

/// <summary>How a branch ends.</summary>
internal enum Ending
{
    EdgeOfRange,

    /// <summary>Some states fall to 0, where it meets another branch.</summary>
    Boundary,
    Infinity,
    Closed,

    /// <summary>It could not be followed further.</summary>
    Lost,
}

/// <summary>
/// Pseudo-arclength continuation (Keller 1977) on one face. A point holds the logarithms of the positive states, and then the
/// parameter's coordinate.
/// </summary>
internal sealed class Continuation(Family family, bool[] zero)
{
    private const int MostPoints = 6000, StepsOverRange = 60;
    private const double LongestStep = 0.6, ShortestStep = 1e-9, SharpestTurn = 0.99, Vertical = 1e-6;

    private readonly Balance balance = new(family.System.OnFace(zero), family.Name);

    public bool[] Zero => zero;

    public double Parameter(double[] point) => family.FromCoordinate(point[^1]);

    public double[] State(double[] point) => balance.State(point);

    public double[] Point(double[] state, double parameter) =>
        [.. balance.Positive.Select(i => Math.Log(state[i])), family.ToCoordinate(parameter)];

    /// <summary>The point of the branch with the guess's own parameter value.</summary>
    public double[]? AtParameter(double[] guess) => Correct(guess, Along(guess.Length, 1));

    /// <summary>The point of the branch at a share of the way between two near ones.</summary>
    public double[]? Between(double[] from, double[] to, double share) =>
        Add(to, -1, from) is var chord ? Correct(Add(from, share, chord), Unit(chord)) : null;

    /// <summary>The unit tangent on the side of a direction.</summary>
    public double[]? Tangent(double[] point, double[] direction) =>
        Bordered(point, Residual(point), direction)?.Solve(Along(point.Length, 1)) is { } tangent ? Unit(tangent) : null;

    /// <summary>The points after the start, first towards larger (1) or smaller (−1) values of the parameter.</summary>
    public List<double[]> Follow(double[] start, int side, out Ending ending)
    {
        List<double[]> points = [];
        (double[] point, double[]? tangent, double step, int upright) = (start, Tangent(start, Along(start.Length, side)), 0.05, 0);
        for (ending = Ending.Lost; tangent is not null && step > ShortestStep && points.Count < MostPoints;)
        {
            family.Cancellation.ThrowIfCancellationRequested();
            double evenly = (family.High - family.Low) / StepsOverRange / Math.Exp(point[^1]) / Math.Abs(tangent[^1]);
            step = Math.Min(step, Math.Min(LongestStep, evenly));
            double[] guess = Add(point, step, tangent);
            double edge = family.ToCoordinate(tangent[^1] > 0 ? family.High : family.Low),
                room = (edge - point[^1]) / (guess[^1] - point[^1]);
            double[]? next = room <= 1 ? AtParameter(Add(point, room * step, tangent)) : Correct(guess, tangent);
            double[]? onward = next is null ? null : Tangent(next, tangent);
            if (onward is null || Dot(onward, tangent) < SharpestTurn || Distance(next!, point) > 2 * step
                || (room > 1 && IsOutside(next!)))
            {
                step /= 2.5;
                continue;
            }

            bool closes = points.Count > 3 && Passes(point, next!, start);
            points.Add(closes ? start : next!);
            upright = Math.Abs(onward[^1]) < Vertical ? upright + 1 : 0;
            if (closes || room <= 1 || (upright >= 3 && step > LongestStep / 3) || next!.Max(Math.Abs) > 600)
            {
                ending = closes ? Ending.Closed : room <= 1 ? Ending.EdgeOfRange : onward.Max() > 0.05 ? Ending.Infinity : Ending.Boundary;
                break;
            }

            (point, tangent, step) = (next!, onward, 1.5 * step);
        }

        return points;
    }

    /// <summary>Whether a point lies on the piece of branch between two others.</summary>
    public bool Passes(double[] from, double[] to, double[] point)
    {
        double[] chord = Add(to, -1, from);
        double share = Dot(Add(point, -1, from), chord) / Dot(chord, chord);
        return share is >= -0.01 and <= 1.01 && Distance(Add(from, share, chord), point) < Norm(chord)
            && Between(from, to, share) is { } found && Distance(found, point) < 1e-6;
    }

    private static double[] Along(int length, int side) => [.. new double[length - 1], side];

    private bool IsOutside(double[] point) => Parameter(point) is var value && (value > family.High || value < family.Low);

    private double[] Residual(double[] point) => balance.Residual(point, Parameter(point));

    private LinearSystem? Bordered(double[] point, double[] residual, double[] border)
    {
        int n = point.Length;
        double[][] columns = Balance.Columns(Residual, point, residual);
        double[,] matrix = new double[n, n];
        for (int j = 0; j < n && residual.Length == n - 1; j++)
        {
            for (int i = 0; i < n; i++)
            {
                matrix[i, j] = i < n - 1 ? columns[j][i] : border[j];
            }
        }

        return LinearSystem.Factor(matrix);
    }

    // Newton's method in the plane through the guess with this normal. The matrix is kept while it serves.
    private double[]? Correct(double[] point, double[] normal)
    {
        LinearSystem? system = null;
        double before = double.PositiveInfinity;
        for (int iteration = 0; iteration < 25; iteration++)
        {
            double[] residual = Residual(point);
            double size = Norm(residual);
            if (size < 3e-15 * (1 + residual.Length) || !(size < before))
            {
                return size < 1e-11 ? point : null;
            }

            system = system is null || size > before / 20 ? Bordered(point, residual, normal) : system;
            if (system?.Solve([.. residual, 0]) is not { } change)
            {
                return null;
            }

            (point, before) = (Add(point, -1, change), size);
        }

        return null;
    }
}
