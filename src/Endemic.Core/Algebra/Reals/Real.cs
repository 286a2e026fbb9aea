namespace Endemic.Algebra;

/// <summary>
/// A number that never misleads about its sign. It is a fraction, or a polynomial in one isolated root, for as long as it can be, and
/// both have exact signs. Otherwise it is an enclosure, whose sign may be unknown; or it has no value, as after dividing by zero.
/// </summary>
internal sealed class Real : IField<Real>
{
    private readonly IsolatedRoot? root;
    private readonly Real[]? inRoot;
    private Enclosure? enclosure;

    private Real(Fraction value)
    {
        long words = (value.Numerator.GetBitLength() + value.Denominator.GetBitLength()) / 256;
        Work.Spend(2 + words * (4 + words / 4));
        (Rational, IsRational) = (value, true);
    }

    private Real(IsolatedRoot root, Real[] inRoot) => (this.root, this.inRoot) = (root, inRoot);

    private Real(Enclosure? enclosure) => this.enclosure = enclosure;

    public static Real Zero { get; } = new(Fraction.Zero);

    public static Real One { get; } = new(Fraction.One);

    /// <summary>Certainly has no value: a division by zero, or the logarithm of a negative number.</summary>
    public static Real Undefined { get; } = new(null);

    /// <summary>May or may not have a value: a division by an enclosure that holds zero.</summary>
    public static Real Unknown { get; } = new(null);

    public bool IsRational { get; }

    /// <summary>The value, if <see cref="IsRational"/>.</summary>
    public Fraction Rational { get; }

    public bool IsExact => IsRational || root is not null;

    public bool HasValue => IsExact || enclosure is not null;

    public bool IsZero => IsRational && Rational.IsZero;

    /// <summary>Null when it cannot be told, or there is no value.</summary>
    public int? Sign => IsRational ? Rational.Numerator.Sign : Enclosure?.Sign ?? root?.SignOf(inRoot!);

    public Enclosure? Enclosure => enclosure ??= IsRational ? Enclosure.Of(Rational) : root?.Enclose(inRoot!);

    public static implicit operator Real(int value) => Of(value);

    public static Real operator -(Real operand) => operand * -1;

    public static Real operator -(Real left, Real right) =>
        left.IsRational && right.IsRational ? new(left.Rational - right.Rational) : left + -right;

    public static Real operator /(Real left, Real right) => left * right.Reciprocal();

    public static Real operator +(Real left, Real right) =>
        left.IsZero ? right
        : right.IsZero ? left
        : left.IsRational && right.IsRational ? new(left.Rational + right.Rational)
        : SharedRoot(left, right) is IsolatedRoot root ? InRoot(root, Dense.Add(left.inRoot ?? [left], right.inRoot ?? [right]))
        : Lacking(left, right) ?? new(left.Enclosure! + right.Enclosure!);

    public static Real operator *(Real left, Real right) =>
        Lacking(left, right) is Real lacking ? lacking
        : left.IsZero || right.IsZero ? Zero
        : left.IsRational && right.IsRational ? new(left.Rational * right.Rational)
        : SharedRoot(left, right) is IsolatedRoot root ? InRoot(root, Dense.Multiply(left.inRoot ?? [left], right.inRoot ?? [right]))
        : new(left.Enclosure! * right.Enclosure!);

    public static Real Of(Fraction value) => new(value);

    public static Real Of(Enclosure enclosure) => new(enclosure);

    public static Real Of(IsolatedRoot root) => new(root, [Zero, One]);

    /// <summary>A floating-point result that is trusted to the given relative error.</summary>
    public static Real Near(double value, double relativeError, double absoluteError = 0)
    {
        double radius = Math.Abs(value) * relativeError + absoluteError;
        return !double.IsFinite(value + radius) ? Unknown
            : radius == 0 ? Of(Rationals.FromDouble(value))
            : Of(Enclosure.Between(Rationals.FromDouble(value - radius), Rationals.FromDouble(value + radius)));
    }

    public Real Abs() => Sign switch
    {
        < 0 => -this,
        null when HasValue => Of(Enclosure.Between(Fraction.Zero, Enclosure!.High - Enclosure.Low)),
        _ => this,
    };

    public Real Pow(int exponent) => exponent switch
    {
        0 => HasValue ? One : this,
        1 => this,
        < 0 => Reciprocal().Pow(-exponent),
        _ => exponent % 2 == 0 ? (this * this).Pow(exponent / 2) : this * Pow(exponent - 1),
    };

    /// <summary>An enclosure in place of a polynomial in a root: much cheaper to compute with, but no longer exact.</summary>
    public Real Rounded() => root is null ? this : Of(Enclosure!);

    /// <summary>An enclosure in place of anything but zero, so that long computations do not grow.</summary>
    public Real Enclosed() => IsZero || !IsExact ? this : Of(Enclosure!);

    public double ToDouble() => IsRational ? Rationals.ToDouble(Rational) : Enclosure?.ToDouble() ?? double.NaN;

    public override string ToString() => ToDouble().ToString("R", CultureInfo.InvariantCulture);

    private static Real? Lacking(Real left, Real right) =>
        left.HasValue && right.HasValue ? null : left == Undefined || right == Undefined ? Undefined : Unknown;

    private static IsolatedRoot? SharedRoot(Real left, Real right) =>
        left.IsRational ? right.root : right.IsRational || left.root == right.root ? left.root : null;

    // Zero is always recognised here, so that a number in a root is never zero and IsZero is cheap.
    private static Real InRoot(IsolatedRoot root, Real[] polynomial)
    {
        polynomial = Dense.Divide(polynomial, root.Polynomial).Remainder;
        if (polynomial.Length <= 1)
        {
            return polynomial.Length == 0 ? Zero : polynomial[0];
        }

        Real value = new(root, polynomial);
        return value.Sign == 0 ? Zero : value;
    }

    private Real Reciprocal()
    {
        if (root is null)
        {
            return IsZero ? Undefined
                : IsRational ? new(Rational.Reciprocal())
                : !HasValue ? this
                : Sign is null ? Unknown
                : new(enclosure!.Reciprocal());
        }

        // The extended Euclidean algorithm, with cofactor · inRoot ≡ remainder modulo the root's polynomial throughout.
        root.Separate(inRoot!);
        (Real[] before, Real[] remainder) = (root.Polynomial, Dense.Divide(inRoot!, root.Polynomial).Remainder);
        (Real[] earlier, Real[] cofactor) = ([], [One]);
        while (remainder.Length > 1)
        {
            (Real[] quotient, Real[] next) = Dense.Divide(before, remainder);
            (before, remainder, earlier, cofactor) =
                (remainder, next, cofactor, Dense.Subtract(earlier, Dense.Multiply(quotient, cofactor)));
        }

        return InRoot(root, Dense.Scale(cofactor, remainder[0].Reciprocal()));
    }
}
