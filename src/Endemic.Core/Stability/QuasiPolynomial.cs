using Endemic.Algebra;

namespace Endemic.Stability;

/// <summary>The delays Delay + k·2π/Frequency, for k = 0, 1, …, at which a pair of roots is at ±i·Frequency.</summary>
/// <param name="Direction">1 if the pair moves to the right as the delay grows, −1 if to the left, 0 if it only touches the axis.</param>
internal sealed record Crossing(double Frequency, double Delay, int Direction)
{
    public double Period => 2 * Math.PI / Frequency;
}

/// <summary>P(λ) + Q(λ)e^(−λτ), with the constant coefficients first. Q has the lower degree, and is empty if there is no delay.</summary>
internal sealed record QuasiPolynomial<T>(T[] P, T[] Q)
    where T : class, IField<T>
{
    public T[] WithoutDelay => Dense.Add(P, Q);

    /// <summary>|P(iω)|² − |Q(iω)|² as a polynomial in ω². A root can be on the imaginary axis only where it is 0.</summary>
    public T[] Gap => field ??= Dense.Subtract(Modulus(P), Modulus(Q));

    // p(λ)·p(−λ), which has only even powers, at λ² = −ω².
    private static T[] Modulus(T[] p) => [.. p.Select((_, k) => Matrix.Dot(
        p.Length, j => 2 * k - j >= 0 && 2 * k - j < p.Length ? (j + k) % 2 == 0 ? p[j] : -p[j] : T.Zero, j => p[2 * k - j]))];
}

internal static class QuasiPolynomials
{
    /// <summary>The characteristic function of a block with at most one delay; null if it has more, or higher powers of e^(−λτ).</summary>
    public static QuasiPolynomial<Real>? Of(LinearSystemAtRest block)
    {
        if (block.Delayed is not [var delayed])
        {
            return block.Delayed.Length == 0 ? new(Matrix.CharacteristicPolynomial(block.Total), []) : null;
        }

        Real[] At(int z) => Matrix.CharacteristicPolynomial(Matrix.Subtract(block.Present, delayed.Matrix.Map(entry => entry * -z)));
        Real[] p = At(0), q = Dense.Subtract(At(1), p);

        // The degree in e^(−λτ) is at most the number of delayed rows, or of delayed columns.
        int[] indices = [.. Enumerable.Range(0, block.Total.Length)];
        int most = Math.Min(
            indices.Count(i => indices.Any(j => !delayed.Matrix[i][j].IsZero)),
            indices.Count(j => indices.Any(i => !delayed.Matrix[i][j].IsZero)));
        return Enumerable.Range(2, most - 1).All(z => Dense.Subtract(At(z), Dense.Add(p, Dense.Scale<Real>(q, z))).Length == 0)
            ? new(p, q)
            : null;
    }

    /// <summary>After Cooke &amp; van den Driessche (1986), the earliest first. Null if the frequencies cannot be counted.</summary>
    public static List<Crossing>? Crossings(this QuasiPolynomial<Real> function)
    {
        if (RealRoots.Positive(function.Gap) is not { } squares)
        {
            return null;
        }

        List<Crossing> crossings = [];
        foreach (Real square in squares)
        {
            double frequency = Math.Sqrt(square.ToDouble());

            // −P/Q has the angle of −P times the conjugate of Q, whose parts are found exactly.
            Real Part(Real[] polynomial, int parity) => Dense.Evaluate<Real>(
                [.. polynomial.Where((_, k) => k % 2 == parity).Select((coefficient, k) => k % 2 == 0 ? coefficient : -coefficient)],
                square.Rounded());
            (Real[] p, Real[] q) = function;
            Real real = -(Part(p, 0) * Part(q, 0) + square.Rounded() * Part(p, 1) * Part(q, 1)),
                imaginary = Part(p, 0) * Part(q, 1) - Part(p, 1) * Part(q, 0);
            double angle = real.Sign is null or 0 && imaginary.Sign is null or 0
                ? double.NaN
                : -Math.Atan2(frequency * imaginary.ToDouble(), real.ToDouble());
            if (!double.IsFinite(angle) || Dense.Evaluate(Dense.Differentiate(function.Gap), square).Sign is not int direction)
            {
                return null;
            }

            crossings.Add(new(frequency, (angle < 0 ? angle + 2 * Math.PI : angle) / frequency, direction));
        }

        crossings.Sort((a, b) => a.Delay.CompareTo(b.Delay));
        return crossings;
    }

    /// <summary>
    /// The number of roots to the right of the imaginary axis: those without delay, and two for each crossing since. Null if a root is on
    /// the axis without delay, or the delay is within rounding of a critical one.
    /// </summary>
    public static RootCount? CountAt(this QuasiPolynomial<Real> function, double delay)
    {
        if (RootCount.Of(function.WithoutDelay) is not { OnAxis: 0 } start || function.Crossings() is not { } crossings)
        {
            return null;
        }

        double right = start.Right;
        foreach (Crossing crossing in crossings)
        {
            double turns = (delay - crossing.Delay) / crossing.Period;
            if (crossing.Direction == 0 || Math.Abs(turns - Math.Round(turns)) < 1e-12 * (1 + Math.Abs(turns)))
            {
                return null;
            }

            right += 2 * crossing.Direction * (Math.Floor(turns) + 1);
        }

        return new((int)Math.Min(right, int.MaxValue), 0);
    }
}
