using System.Numerics;

namespace Endemic.Algebra;

/// <param name="Base">Primitive, not constant, with a positive leading coefficient.</param>
/// <param name="Exponent">Negative in a denominator.</param>
internal sealed record Factor(Polynomial Base, int Exponent);

/// <summary>
/// A quotient of polynomials, kept as a product of factors. Only adding multiplies anything out, and only what is not common.
/// </summary>
internal sealed class RationalFunction : IField<RationalFunction>, IEquatable<RationalFunction>
{
    private readonly Factor[] factors;
    private int hash;

    private RationalFunction(Fraction coefficient, Factor[] factors)
    {
        Coefficient = coefficient;
        this.factors = factors;
    }

    public static RationalFunction Zero { get; } = new(Fraction.Zero, []);

    public static RationalFunction One { get; } = new(Fraction.One, []);

    public Fraction Coefficient { get; }

    public IReadOnlyList<Factor> Factors => factors;

    public bool IsZero => Coefficient.IsZero;

    public bool IsConstant => factors.Length == 0;

    /// <summary>Multiplied out, with the sign.</summary>
    public Polynomial Numerator => field ??= Expand(Polynomial.Constant(Coefficient.Numerator), 1);

    public Polynomial Denominator => field ??= Expand(Polynomial.Constant(Coefficient.Denominator), -1);

    /// <summary>How many terms the factors have together: a measure of length.</summary>
    public int TermCount => factors.Sum(factor => factor.Base.Terms.Count);

    public static implicit operator RationalFunction(int value) => Of(value);

    public static RationalFunction operator -(RationalFunction operand) => new(-operand.Coefficient, operand.factors);

    public static RationalFunction operator -(RationalFunction left, RationalFunction right) => left + -right;

    public static RationalFunction operator *(RationalFunction left, RationalFunction right) =>
        Of(left.Coefficient * right.Coefficient, [.. left.factors, .. right.factors]);

    public static RationalFunction operator /(RationalFunction left, RationalFunction right) => left * right.Pow(-1);

    public static RationalFunction operator +(RationalFunction left, RationalFunction right) =>
        left.IsZero ? right : right.IsZero ? left : Sum([left, right]);

    public static RationalFunction Of(Fraction value) => new(value, []);

    public static RationalFunction Of(Fraction coefficient, IReadOnlyList<Factor> factors)
    {
        if (coefficient.IsZero)
        {
            return Zero;
        }

        Work.Spend(1 + factors.Count + (coefficient.Numerator.GetBitLength() + coefficient.Denominator.GetBitLength()) / 128);
        List<Factor> merged = new(factors.Count);
        foreach (Factor factor in factors)
        {
            int at = merged.FindIndex(other => other.Base.Equals(factor.Base));
            if (at < 0)
            {
                merged.Add(factor);
            }
            else
            {
                merged[at] = new(factor.Base, merged[at].Exponent + factor.Exponent);
            }
        }

        merged.RemoveAll(factor => factor.Exponent == 0);
        return new(coefficient, [.. merged]);
    }

    public static RationalFunction Variable(int variable) => new(Fraction.One, [new(Polynomial.Variable(variable), 1)]);

    /// <summary>Cheaper than adding one by one, since only the total is factored.</summary>
    public static RationalFunction Sum(IEnumerable<RationalFunction> addends)
    {
        RationalFunction[] terms = [.. addends.Where(term => !term.IsZero)];
        if (terms.Length <= 1)
        {
            return terms.Length == 0 ? Zero : terms[0];
        }

        RationalFunction common = Common(terms);
        Polynomial total = Polynomial.Of(terms.SelectMany(term => (term / common).Numerator.Terms));
        List<Factor> cancelled = [];
        foreach ((Polynomial divisor, int exponent) in common.factors)
        {
            for (int i = exponent; i < 0 && !total.IsZero && divisor.Terms.Count > 1 && total.Over(divisor) is Polynomial quotient; i++)
            {
                total = quotient;
                cancelled.Add(new(divisor, 1));
            }
        }

        return common * Of(Fraction.One, cancelled) * total.Factored;
    }

    /// <summary>The largest function that leaves a polynomial when any of these non-zero ones is divided by it.</summary>
    public static RationalFunction Common(IReadOnlyList<RationalFunction> functions)
    {
        BigInteger above = 0, below = 1;
        List<Factor> lowest = [];
        HashSet<Polynomial> seen = [];
        foreach (RationalFunction function in functions)
        {
            above = BigInteger.GreatestCommonDivisor(above, function.Coefficient.Numerator);
            below *= function.Coefficient.Denominator / BigInteger.GreatestCommonDivisor(below, function.Coefficient.Denominator);
            foreach (Factor factor in function.factors.Where(factor => seen.Add(factor.Base)))
            {
                lowest.Add(new(factor.Base, functions.Min(other => other.ExponentOf(factor.Base))));
            }
        }

        return Of(new Fraction(above, below), lowest);
    }

    public int ExponentOf(Polynomial @base) => Array.Find(factors, factor => factor.Base.Equals(@base))?.Exponent ?? 0;

    public bool Has(int variable) => Array.Exists(factors, factor => factor.Base.Has(variable));

    public bool Has(Func<int, bool> isWanted) => Array.Exists(factors, factor => factor.Base.Has(isWanted));

    /// <summary>The product of the chosen factors, without the coefficient.</summary>
    public RationalFunction Part(Predicate<Factor> isChosen) => new(Fraction.One, Array.FindAll(factors, isChosen));

    /// <exception cref="DivideByZeroException">A negative power of zero.</exception>
    public RationalFunction Pow(int exponent) => IsZero && exponent < 0
        ? throw new DivideByZeroException()
        : Of(
            Math.Abs(exponent) == 1
                ? Fraction.Pow(Coefficient, exponent)
                : Rationals.TryPower(Coefficient, exponent) ?? throw new TooLargeException(),
            Array.ConvertAll(factors, factor => new Factor(factor.Base, factor.Exponent * exponent)));

    public RationalFunction Substitute(int variable, RationalFunction value) => Substitute(other => other == variable ? value : null);

    /// <summary>Replaces, all at once, each variable for which there is a value.</summary>
    /// <exception cref="DivideByZeroException">A denominator becomes zero.</exception>
    public RationalFunction Substitute(Func<int, RationalFunction?> valueOf)
    {
        RationalFunction result = Of(Coefficient);
        foreach (Factor factor in factors)
        {
            bool changes = factor.Base.Has(variable => valueOf(variable) is not null);
            result *= changes ? Substitution.Into(factor.Base, valueOf).Pow(factor.Exponent) : new(Fraction.One, [factor]);
        }

        return result;
    }

    /// <summary>The coefficients of the powers of a variable that the denominator does not hold, the constant one first.</summary>
    public RationalFunction[] CoefficientsIn(int variable)
    {
        RationalFunction varying = Part(factor => factor.Base.Has(variable)), constant = this / varying;
        return Array.ConvertAll(varying.Numerator.CoefficientsIn(variable), coefficient => coefficient.Factored * constant);
    }

    public RationalFunction Differentiate(int variable) => Sum(factors.Where(factor => factor.Base.Has(variable))
        .Select(factor => this * Of(factor.Exponent, [new(factor.Base, -1)]) * factor.Base.Differentiate(variable).Factored));

    /// <summary>Whether the factors are the same. To decide equality in general, subtract.</summary>
    public bool Equals(RationalFunction? other) => other is not null && GetHashCode() == other.GetHashCode()
        && Coefficient == other.Coefficient && factors.Length == other.factors.Length
        && Array.TrueForAll(factors, factor => other.ExponentOf(factor.Base) == factor.Exponent);

    public override bool Equals(object? obj) => Equals(obj as RationalFunction);

    public override int GetHashCode()
    {
        if (hash == 0)
        {
            int sum = Coefficient.GetHashCode();
            foreach (Factor factor in factors)
            {
                sum = unchecked(sum + factor.Base.GetHashCode() * factor.Exponent);
            }

            hash = sum;
        }

        return hash;
    }

    private Polynomial Expand(Polynomial product, int side)
    {
        foreach (Factor factor in factors.Where(factor => factor.Exponent * side > 0))
        {
            product *= factor.Base.Pow(factor.Exponent * side);
        }

        return product;
    }
}
