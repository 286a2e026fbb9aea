using Endemic.Algebra;
using Endemic.Derivations;

namespace Endemic.Claims;

/// <summary>Proves that two formulas are equal, seeing through the spelling of roots, exponentials and maxima.</summary>
internal sealed class Identities(Ring ring)
{
    /// <summary>The formula as a rational function in which equal parts that are not rational are the same variable.</summary>
    public RationalFunction From(Expr expr) => ring.From(Canonical(expr));

    /// <param name="isZero">Whether a rational function vanishes, given what else is known.</param>
    public bool Vanishes(RationalFunction gap, Region region, Func<RationalFunction, bool> isZero)
    {
        int[] roots = [.. gap.Numerator.Variables.Where(variable => Radical(variable) is not null)];
        if (gap.IsZero || roots.Length == 0)
        {
            return isZero(gap);
        }

        Polynomial rest = roots.Aggregate(gap.Numerator, (polynomial, root) => polynomial.PseudoRemainder(Relation(root), root));
        if (rest.CoefficientsIn(roots[0]) is not [var constant, var slope])
        {
            return !rest.Has(roots[0]) && Vanishes(rest.Factored, region, isZero);
        }

        // slope·root = −constant, if their powers agree and their signs do.
        (RationalFunction radicand, int degree) = Radical(roots[0])!.Value;
        RationalFunction ratio = -constant.Factored / slope.Factored;
        return region.Sign(ratio.Part(factor => factor.Base.Terms.Count > 1 || Radical(factor.Base.Variables[0]) is null))
            * ratio.Coefficient.Numerator.Sign > 0
            && Vanishes(ratio.Pow(degree) - radicand, region, isZero);
    }

    private (RationalFunction Radicand, int Degree)? Radical(int variable) =>
        ring[variable] is Power { Exponent: Number { Value: { Numerator.IsOne: true } exponent } } root && exponent.Denominator <= 12
            ? (ring.From(root.Base), (int)exponent.Denominator)
            : null;

    private Polynomial Relation(int root) =>
        (RationalFunction.Variable(root).Pow(Radical(root)!.Value.Degree) - Radical(root)!.Value.Radicand).Numerator;

    private Expr Spelled(Expr expr) =>
        From(expr) is var function ? ring.ToExpr(function.Numerator) / ring.ToExpr(function.Denominator) : expr;

    private Expr Canonical(Expr expr) => expr.Replace(part => part switch
    {
        Power { Exponent: Number { Value: { Denominator.IsOne: false } exponent } } power =>
            Expr.Pow(Expr.Pow(Spelled(power.Base), new Fraction(1, exponent.Denominator)), new Fraction(exponent.Numerator)),
        Call { Function: Function.Exp } call when From(call.Operands[0]) is var argument =>
            Expr.Multiply(argument.Numerator.Terms.Select(term =>
                Expr.Pow(
                    Expr.Apply(Function.Exp, ring.ToExpr(term with { Coefficient = -1 }) / ring.ToExpr(argument.Denominator)),
                    new Fraction(-term.Coefficient)))),
        Call { Function: Function.Min or Function.Max } call =>
            call.With([.. call.Operands.Select(Spelled).Distinct().OrderBy(operand => operand.ToString(), StringComparer.Ordinal)]),
        Call or Power { Exponent: not Number } => part.MapOperands(Spelled),
        _ => null,
    });
}
