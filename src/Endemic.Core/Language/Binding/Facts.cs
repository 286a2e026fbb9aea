using Endemic.Algebra;

namespace Endemic.Language;

/// <summary>What an expression would be with its definitions written out, found without writing them out.</summary>
/// <param name="Value">Null unless it is constant.</param>
/// <param name="IsSwitched">Whether it uses a parameter that an event sets.</param>
internal sealed record Facts(double Size, int Depth, double? Value, bool HasState = false, bool HasTime = false, bool IsSwitched = false)
{
    /// <summary>A bound on the length of the numbers that exact arithmetic makes of it.</summary>
    public double Bits { get; init; }

    /// <summary>Of something whose error is reported already.</summary>
    public static Facts Unknown { get; } = new(1, 0, null);

    /// <summary>Of a definition that is still being examined.</summary>
    public static Facts Pending { get; } = new(1, 0, null);

    public static Facts Of(Number number) =>
        new(1, 0, number.Evaluate()) { Bits = Math.Max(number.Value.Numerator.GetBitLength(), number.Value.Denominator.GetBitLength()) };

    /// <summary>The facts of an operation, from those of its operands.</summary>
    public static Facts Of(Expr expr, Facts[] parts)
    {
        Facts all = new(1, 1, 0);
        var values = new double[parts.Length];
        double sum = 0, product = 1;
        for (int i = 0; i < parts.Length; i++)
        {
            Facts part = parts[i];
            values[i] = part.Value ?? 0;
            (sum, product) = (sum + values[i], product * values[i]);
            all = new(all.Size + part.Size, Math.Max(all.Depth, part.Depth + 1), part.Value is null ? null : all.Value,
                all.HasState || part.HasState, all.HasTime || part.HasTime, all.IsSwitched || part.IsSwitched);
        }

        return all with
        {
            Bits = expr switch
            {
                Power when Math.Abs(values[1]) is >= 1 and <= 10_000 and double power && double.IsInteger(power) => parts[0].Bits * power,
                Product => parts.Sum(part => part.Bits),
                Sum when all.Value is not null => parts.Sum(part => part.Bits),
                _ => parts.Select(part => part.Bits).DefaultIfEmpty().Max(),
            },
            Size = expr is Power { Exponent: Number } ? all.Size + parts[0].Size * Math.Max(0, Math.Abs(values[1]) - 1) : all.Size,
            Value = all.Value is null ? null : expr switch
            {
                Sum => sum,
                Product => product,
                Power => Math.Pow(values[0], values[1]),
                Call call => call.Function.Apply(values),
                _ => values[0],
            },
        };
    }
}
