namespace Endemic.Algebra;

/// <summary>Values for names, at which expressions are evaluated exactly where that is possible and enclosed where it is not.</summary>
internal sealed class ExactPoint(Func<string, Real> valueOf)
{
    private const int MostExponent = 10_000;

    private readonly Dictionary<Expr, Real> known = [];

    /// <summary>For expressions that have no names.</summary>
    public static ExactPoint Empty => new(name => throw new InvalidOperationException($"'{name}' has no value here."));

    public Real this[string name] => this[new Symbol(name)];

    /// <summary>A delayed value counts as the present one.</summary>
    public Real this[Expr expr]
    {
        get
        {
            if (!known.TryGetValue(expr, out Real? value))
            {
                known[expr] = value = Compute(expr);
            }

            return value;
        }
    }

    /// <summary>This point with more names, or with other values for some.</summary>
    public ExactPoint With(Func<string, Real?> more) => new(name => more(name) ?? valueOf(name));

    public ExactPoint With(IReadOnlyList<string> names, IReadOnlyList<Real> values)
    {
        Dictionary<string, Real> table = [];
        for (int i = 0; i < names.Count; i++)
        {
            table[names[i]] = values[i];
        }

        return With(table.GetValueOrDefault);
    }

    /// <summary>Whether a condition holds, or null if that cannot be told.</summary>
    public bool? Holds(Expr condition) => this[condition].Sign is int sign ? sign != 0 : null;

    private static Real Truth(bool? holds) => holds is null ? Real.Unknown : holds.Value ? Real.One : Real.Zero;

    private static Real Raise(Real @base, Real exponent)
    {
        if (exponent.IsRational && exponent.Rational.Denominator.IsOne && exponent.Rational.Abs() <= MostExponent)
        {
            return @base.Pow((int)exponent.Rational.Numerator);
        }

        if (@base.IsRational && exponent.IsRational && Rationals.TryPower(@base.Rational, exponent.Rational) is Fraction exact)
        {
            return Real.Of(exact);
        }

        return @base.IsZero
            ? exponent.Sign switch { > 0 => Real.Zero, null => Real.Unknown, _ => Real.Undefined }
            : Exp(exponent * Log(@base));
    }

    public static Real Exp(Real x) =>
        !x.HasValue ? x : x.IsZero ? Real.One
        : x.Enclosure!.Magnitude <= 17 ? Real.Of(x.Enclosure.Exp())
        : x.Enclosure.High < -1000 ? Real.Of(Enclosure.Between(Fraction.Zero, Rationals.PowerOfTen(-400)))
        : Real.Unknown;

    private static Real Log(Real x) =>
        !x.HasValue ? x : x.Sign <= 0 ? Real.Undefined : x.Enclosure!.Sign is null ? Real.Unknown
        : x.IsRational && x.Rational == Fraction.One ? Real.Zero : Real.Of(x.Enclosure.Log());

    private static Real Floor(Real x)
    {
        if (!x.HasValue)
        {
            return x;
        }

        Real upper = Real.Of(Rationals.Floor(x.Enclosure!.High));
        return x.IsRational ? Real.Of(Rationals.Floor(x.Rational)) : (x - upper).Sign >= 0 ? upper : Real.Unknown;
    }

    // The system's functions are good to an ulp or two; the spread over the argument's interval is added to that.
    private static Real InFloatingPoint(Function function, Real x)
    {
        if (!x.HasValue || Expr.Apply(function, x.IsRational ? x.Rational : Symbol.Time) is Number)
        {
            return x.HasValue ? Empty[Expr.Apply(function, x.Rational)] : x;
        }

        double low = Math.BitDecrement(Rationals.ToDouble(x.Enclosure!.Low)),
            high = Math.BitIncrement(Rationals.ToDouble(x.Enclosure.High));
        double spread = Math.Abs(function.Apply([high]) - function.Apply([low])) + (high - low);
        return Real.Near(function.Apply([x.ToDouble()]), 1e-15, spread);
    }

    private Real Compute(Expr expr) => expr switch
    {
        Number number => Real.Of(number.Value),
        Symbol symbol => valueOf(symbol.Name),
        Delayed delayed => this[delayed.Target],
        Sum => expr.Operands.Aggregate(Real.Zero, (sum, term) => sum + this[term]),
        Product => expr.Operands.Aggregate(Real.One, (product, factor) => product * this[factor]),
        Power power => Raise(this[power.Base], this[power.Exponent]),
        _ => Compute((Call)expr),
    };

    private Real Compute(Call call)
    {
        IReadOnlyList<Expr> x = call.Operands;
        return call.Function switch
        {
            Function.Pi => Real.Near(Math.PI, 4e-16),
            Function.Exp => Exp(this[x[0]]),
            Function.Log => Log(this[x[0]]),
            Function.Abs => this[x[0]].Abs(),
            Function.Floor => Floor(this[x[0]]),
            Function.Mod => this[x[0]] - this[x[1]] * Floor(this[x[0]] / this[x[1]]),
            Function.Min or Function.Max => x.Select(operand => this[operand]).Aggregate((a, b) => (a - b).Sign is int sign
                ? sign < 0 == (call.Function == Function.Min) ? a : b
                : (a + b + (a - b).Abs() * (call.Function == Function.Min ? -1 : 1)) / 2),
            Function.If => Holds(x[0]) is bool holds ? this[x[holds ? 1 : 2]] : Real.Unknown,
            Function.And => Truth(Holds(x[0]) & Holds(x[1])),
            Function.Or => Truth(Holds(x[0]) | Holds(x[1])),
            Function.Not => Truth(!Holds(x[0])),
            { IsComparison: true } => Truth((this[x[0]] - this[x[1]]).Sign is int sign ? call.Function.HoldsFor(sign) : null),
            _ => InFloatingPoint(call.Function, this[x[0]]),
        };
    }
}
