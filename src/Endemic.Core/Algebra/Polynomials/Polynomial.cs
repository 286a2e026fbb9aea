using System.Numerics;

namespace Endemic.Algebra;

internal sealed record Term(BigInteger Coefficient, Monomial Monomial)
{
    public static Term operator *(Term left, Term right) => new(left.Coefficient * right.Coefficient, left.Monomial * right.Monomial);

    public bool Equals(Term? other) => other is not null && Coefficient == other.Coefficient && Monomial.Equals(other.Monomial);

    public override int GetHashCode() => Coefficient.GetHashCode() + Monomial.GetHashCode();
}

/// <summary>An immutable sparse polynomial with integer coefficients in numbered variables; a <see cref="Ring"/> names them.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    private readonly Term[] terms;
    private int hash;

    private Polynomial(Term[] descending) => terms = descending;

    public static Polynomial Zero { get; } = new([]);

    public static Polynomial One { get; } = Constant(1);

    /// <summary>In descending order of their monomials.</summary>
    public IReadOnlyList<Term> Terms => terms;

    public bool IsZero => terms.Length == 0;

    public bool IsConstant => IsZero || terms[0].Monomial.Count == 0;

    /// <summary>In ascending order.</summary>
    public int[] Variables => field ??= FindVariables();

    /// <summary>1 or −1 if all coefficients have that sign, else 0.</summary>
    public int CommonSign => !IsZero && Array.TrueForAll(terms, term => term.Coefficient.Sign == terms[0].Coefficient.Sign)
        ? terms[0].Coefficient.Sign
        : 0;

    /// <summary>The factors, found once.</summary>
    public RationalFunction Factored => field ??= Factoring.Factor(this);

    private long Words => terms.Length == 0 ? 0 : 1 + terms[0].Coefficient.GetBitLength() / 512;

    public static Polynomial operator -(Polynomial operand) => operand * new Term(BigInteger.MinusOne, Monomial.One);

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        Term[] a = left.terms, b = right.terms;
        Work.Spend(1 + (a.Length + b.Length) / 4);
        List<Term> sum = new(a.Length + b.Length);
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            int order = i == a.Length ? -1 : j == b.Length ? 1 : Monomial.Compare(a[i].Monomial, b[j].Monomial);
            Term next = order > 0 ? a[i++] : order < 0 ? b[j++] : new(a[i].Coefficient + b[j++].Coefficient, a[i++].Monomial);
            if (!next.Coefficient.IsZero)
            {
                sum.Add(next);
            }
        }

        return new([.. sum]);
    }

    public static Polynomial operator *(Polynomial left, Term right)
    {
        Work.Spend(left.terms.Length * left.Words * (1 + right.Coefficient.GetBitLength() / 512));
        return right.Coefficient.IsZero ? Zero : new(Array.ConvertAll(left.terms, term => term * right));
    }

    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        if (right.terms.Length == 1 || left.terms.Length == 1)
        {
            return right.terms.Length == 1 ? left * right.terms[0] : right * left.terms[0];
        }

        Work.Spend(2L * left.terms.Length * right.terms.Length * left.Words * right.Words);
        return Of(left.terms.SelectMany(_ => right.terms, (a, b) => a * b));
    }

    public static Polynomial Constant(BigInteger value) => value.IsZero ? Zero : new([new(value, Monomial.One)]);

    public static Polynomial Variable(int variable, int exponent = 1) => new([new(BigInteger.One, Monomial.Of(variable, exponent))]);

    /// <summary>The sum of terms given in any order.</summary>
    public static Polynomial Of(IEnumerable<Term> terms)
    {
        Dictionary<Monomial, Term> collected = [];
        foreach (Term term in terms)
        {
            collected[term.Monomial] = collected.TryGetValue(term.Monomial, out Term? like)
                ? new(like.Coefficient + term.Coefficient, term.Monomial)
                : term;
        }

        Term[] kept = [.. collected.Values.Where(term => !term.Coefficient.IsZero)];
        Array.Sort(kept, (a, b) => Monomial.Compare(b.Monomial, a.Monomial));
        return new(kept);
    }

    public Polynomial Pow(int exponent) => exponent switch
    {
        0 => One,
        1 => this,
        _ => exponent % 2 == 0 ? (this * this).Pow(exponent / 2) : this * Pow(exponent - 1),
    };

    public bool Has(int variable)
    {
        foreach (int present in Variables)
        {
            if (present >= variable)
            {
                return present == variable;
            }
        }

        return false;
    }

    public bool Has(Func<int, bool> isWanted) => Array.Exists(terms, term => term.Monomial.DegreeIn(isWanted) > 0);

    public int DegreeIn(int variable)
    {
        int degree = 0;
        foreach (Term term in terms)
        {
            degree = Math.Max(degree, term.Monomial.DegreeIn(variable));
        }

        return degree;
    }

    /// <summary>The coefficients of the powers of one variable, the constant one first.</summary>
    public Polynomial[] CoefficientsIn(int variable)
    {
        Work.Spend(terms.Length);
        var groups = new List<Term>?[DegreeIn(variable) + 1];
        foreach (Term term in terms)
        {
            int degree = term.Monomial.DegreeIn(variable);
            (groups[degree] ??= []).Add(degree == 0 ? term : new(term.Coefficient, term.Monomial.Over(Monomial.Of(variable, degree))!));
        }

        return Array.ConvertAll(groups, group => group is null ? Zero : new Polynomial([.. group]));
    }

    public Polynomial Differentiate(int variable) => Of(terms.Where(term => term.Monomial.DegreeIn(variable) > 0)
        .Select(term => new Term(term.Coefficient * term.Monomial.DegreeIn(variable), term.Monomial.Over(Monomial.Of(variable))!)));

    /// <summary>The largest term that divides every term, with the sign of the leading one.</summary>
    public Term CommonTerm()
    {
        (BigInteger coefficient, Monomial monomial) = (BigInteger.Abs(terms[0].Coefficient), terms[0].Monomial);
        for (int i = 1; i < terms.Length && !(coefficient.IsOne && monomial.Count == 0); i++)
        {
            Work.Spend(Words * Words);
            (coefficient, monomial) =
                (BigInteger.GreatestCommonDivisor(coefficient, terms[i].Coefficient), monomial.Gcd(terms[i].Monomial));
        }

        return new(coefficient * terms[0].Coefficient.Sign, monomial);
    }

    /// <summary>The quotient by a term that divides every term.</summary>
    public Polynomial Over(Term divisor) => divisor.Coefficient.IsOne && divisor.Monomial.Count == 0
        ? this
        : new(Array.ConvertAll(terms, term => new Term(term.Coefficient / divisor.Coefficient, term.Monomial.Over(divisor.Monomial)!)));

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public Polynomial? Over(Polynomial divisor)
    {
        if (!IsZero && terms[^1].Monomial.Over(divisor.terms[^1].Monomial) is null)
        {
            return null;
        }

        List<Term> quotient = [];
        for (Polynomial rest = this; !rest.IsZero;)
        {
            BigInteger coefficient = BigInteger.DivRem(rest.terms[0].Coefficient, divisor.terms[0].Coefficient, out BigInteger remainder);
            if (!remainder.IsZero || rest.terms[0].Monomial.Over(divisor.terms[0].Monomial) is not Monomial monomial)
            {
                return null;
            }

            quotient.Add(new(coefficient, monomial));
            rest += divisor * new Term(-coefficient, monomial);
        }

        return new([.. quotient]);
    }

    /// <summary>
    /// The remainder in one variable, after multiplying by the divisor's leading coefficient as often as the division needs.
    /// </summary>
    public Polynomial PseudoRemainder(Polynomial divisor, int variable)
    {
        Polynomial[] below = divisor.CoefficientsIn(variable), rest = CoefficientsIn(variable);
        int degree = below.Length - 1;
        for (int top = rest.Length - 1; top >= degree; top--)
        {
            for (int i = 0; i < top && !rest[top].IsZero; i++)
            {
                rest[i] = rest[i] * below[^1] - (i >= top - degree ? rest[top] * below[i - top + degree] : Zero);
            }
        }

        Polynomial remainder = Zero;
        for (int i = 0; i < Math.Min(degree, rest.Length); i++)
        {
            remainder += rest[i] * Variable(variable, i);
        }

        return remainder;
    }

    public bool Equals(Polynomial? other) =>
        ReferenceEquals(this, other) || (other is not null && GetHashCode() == other.GetHashCode() && terms.SequenceEqual(other.terms));

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode()
    {
        if (hash == 0)
        {
            int sum = 1;
            foreach (Term term in terms)
            {
                sum = unchecked(sum * 31 + term.GetHashCode());
            }

            hash = sum;
        }

        return hash;
    }

    private int[] FindVariables()
    {
        HashSet<int> found = [];
        foreach (Term term in terms)
        {
            for (int i = 0; i < term.Monomial.Count; i++)
            {
                found.Add(term.Monomial.VariableAt(i));
            }
        }

        int[] sorted = new int[found.Count];
        found.CopyTo(sorted);
        Array.Sort(sorted);
        return sorted;
    }
}
