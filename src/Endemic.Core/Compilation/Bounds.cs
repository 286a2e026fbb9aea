using Endemic.Algebra;

namespace Endemic.Compilation;

/// <summary>
/// Interval arithmetic (Moore 1966) without outward rounding: it bounds what floating point computes, not the exact value.
/// Where nothing is known, the bounds are infinite.
/// </summary>
internal readonly struct Bounds(double low, double high)
{
    public double Low { get; } = double.IsNaN(low) ? double.NegativeInfinity : low;

    public double High { get; } = double.IsNaN(high) ? double.PositiveInfinity : high;

    private static Bounds Unknown => new(double.NaN, double.NaN);

    private bool HasZero => Low <= 0 && High >= 0;

    private Bounds Magnitude => new(HasZero ? 0 : Math.Min(Math.Abs(Low), Math.Abs(High)), Math.Max(-Low, High));

    private Bounds Truth => new(HasZero ? 0 : 1, Is(0) ? 0 : 1);

    public static Bounds Between(double a, double b) => new(Math.Min(a, b), Math.Max(a, b));

    public static Bounds Apply(Instruction step, Bounds a, Bounds b, Bounds c) => step.Operation switch
    {
        Operation.Multiply when step.A == step.B => Corners(step, a.Magnitude, a.Magnitude),
        Operation.Share when a.Is(0) => a,
        Operation.Divide or Operation.Share when b.HasZero => Unknown,
        Operation.Sqrt => new(Math.Sqrt(Math.Max(a.Low, 0)), Math.Sqrt(a.High)),
        Operation.Power when b.Low == b.High && b.Low % 2 == 0 => Corners(step, a.Magnitude, b),
        Operation.Power when a.Low < 0 && !(b.Low == b.High && b.Low > 0) => Unknown,
        Operation.Call => Call(step, a, b, c),
        _ => Corners(step, a, b),
    };

    public bool Is(double value) => Low == value && High == value;

    public Bounds Join(Bounds other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    private static Bounds Call(Instruction step, Bounds a, Bounds b, Bounds c) => step.Function switch
    {
        Function.If => a.Is(0) ? c : a.HasZero ? b.Join(c) : b,
        Function.Abs or Function.Cosh => Corners(step, a.Magnitude, b),
        Function.And or Function.Or or Function.Not => Corners(step, a.Truth, b.Truth),
        Function.Equal or Function.NotEqual when a.Low <= b.High && b.Low <= a.High && !(a.Is(b.Low) && b.Is(a.Low)) => new(0, 1),
        Function.Mod when b.Low != b.High || Math.Floor(a.Low / b.Low) != Math.Floor(a.High / b.Low) => b.Join(default),
        Function.Sin => Wave(Corners(step, a, b), a, Math.PI / 2),
        Function.Cos => Wave(Corners(step, a, b), a, 0),
        Function.Tan when a.Meets(Math.PI / 2, Math.PI) => Unknown,
        _ => Corners(step, a, b),
    };

    private static Bounds Wave(Bounds ends, Bounds angle, double crest) =>
        new(angle.Meets(crest + Math.PI, Math.Tau) ? -1 : ends.Low, angle.Meets(crest, Math.Tau) ? 1 : ends.High);

    /// <summary>For an operation that is monotone in each operand.</summary>
    private static Bounds Corners(Instruction step, Bounds a, Bounds b)
    {
        Bounds ends = Between(step.Apply(a.Low, b.Low, 0), step.Apply(a.High, b.Low, 0));
        return step.B < 0 || b.Low == b.High ? ends : ends.Join(Between(step.Apply(a.Low, b.High, 0), step.Apply(a.High, b.High, 0)));
    }

    private bool Meets(double point, double period) => Math.Ceiling((Low - point) / period) <= (High - point) / period;
}
