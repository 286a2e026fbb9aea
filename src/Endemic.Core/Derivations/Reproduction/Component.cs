using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>A parameter in terms of a reproduction number and the other parameters.</summary>
internal sealed record Exchange(int Parameter, RationalFunction Value);

/// <summary>The reproduction number of one irreducible block of FV⁻¹. R0 is the largest of them.</summary>
internal sealed class Component
{
    private readonly Dictionary<Region, Region[]> sides = [];

    /// <param name="polynomial">The block's characteristic polynomial without its roots at 0, the constant coefficient first.</param>
    public Component(Symbol name, RationalFunction[][] block, RationalFunction[] polynomial, Derivation derivation)
    {
        (Name, Block, Polynomial) = (name, block, polynomial);
        Power = polynomial[1..^1].All(coefficient => coefficient.IsZero) ? -polynomial[0] : null;
        Variable = derivation.Ring.VariableOf(Expr.Pow(name, Degree));
        Formula = Solve(derivation.Notation, derivation.Domain);
    }

    public Symbol Name { get; }

    public RationalFunction[][] Block { get; }

    /// <summary>The number is its largest root.</summary>
    public RationalFunction[] Polynomial { get; }

    public int Degree => Polynomial.Length - 1;

    /// <summary>The number to the power <see cref="Degree"/>, if that is rational.</summary>
    public RationalFunction? Power { get; }

    /// <summary>The ring's variable that stands for <see cref="Power"/>.</summary>
    public int Variable { get; }

    /// <summary>The ways to trade a parameter for <see cref="Variable"/>.</summary>
    public Exchange[] Exchanges => field ??= Power is null ? [] : [.. FindExchanges(Power)];

    /// <summary>The part of a region in which the number is above 1 (side 1) or below it (side −1). It needs <see cref="Power"/>.</summary>
    public Region Side(Region region, int side)
    {
        if (!sides.TryGetValue(region, out Region[]? both))
        {
            sides[region] = both = [region.Where(1 - Power!), region.Where(Power! - 1)];
        }

        return both[side > 0 ? 1 : 0];
    }

    /// <summary>A formula for the number, if it is a root or solves a quadratic.</summary>
    public Expr? Formula { get; }

    private Expr? Solve(Notation notation, Region domain)
    {
        if (Power is not null)
        {
            return Expr.Pow(notation.Write(Power), new Fraction(1, Degree));
        }

        if (Degree != 2)
        {
            return null;
        }

        // A positive factor that all entries share stands outside the root.
        RationalFunction[] entries = [.. Block.SelectMany(row => row).Where(entry => !entry.IsZero)];
        RationalFunction shared = entries[0].Part(factor =>
            domain.Sign(factor.Base.Factored) > 0 && Array.TrueForAll(entries, entry => entry.ExponentOf(factor.Base) == factor.Exponent));
        Expr trace = notation.Write(-Polynomial[1] / shared);
        Expr discriminant = Block.Map(entry => entry / shared) is [[var a, var b], [var c, var d]]
            ? Expr.Pow(a.IsZero || d.IsZero ? trace : notation.Write(a) - notation.Write(d), 2) + notation.Write(4 * b * c)
            : Expr.Pow(trace, 2) + notation.Write(-4 * Polynomial[0] / shared.Pow(2));
        return Half(notation.Write(shared) * (trace + Expr.Sqrt(discriminant)));
    }

    // Built by hand, so that it reads x/2 and not 0.5*x.
    private static Expr Half(Expr whole) => whole.Factors()[0] is Number ? whole / 2 : new Product([new Power(2, -1), .. whole.Factors()]);

    private IEnumerable<Exchange> FindExchanges(RationalFunction power)
    {
        foreach (int variable in power.Factors.SelectMany(factor => factor.Base.Variables).Distinct())
        {
            RationalFunction varying = power.Part(factor => factor.Base.Has(variable));
            if (varying.Factors.Count <= 2 && varying.Numerator.DegreeIn(variable) <= 1 && varying.Denominator.DegreeIn(variable) <= 1)
            {
                RationalFunction share = RationalFunction.Variable(Variable) * varying / power;
                RationalFunction Part(Polynomial polynomial, int degree) =>
                    polynomial.CoefficientsIn(variable).ElementAtOrDefault(degree)?.Factored ?? 0;
                RationalFunction Gap(int degree) => Part(varying.Numerator, degree) - share * Part(varying.Denominator, degree);
                yield return new(variable, -Gap(0) / Gap(1));
            }
        }
    }
}
