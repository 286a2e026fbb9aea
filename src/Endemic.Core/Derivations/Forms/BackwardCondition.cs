using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Derivations;

/// <summary>When the bifurcation at R0 = 1 is backward, for all admissible parameter values.</summary>
/// <param name="Condition">Null if it never is.</param>
internal sealed record BackwardCondition(Expr? Condition)
{
    private const int Longest = 50;

    /// <summary>Null if there is no readable condition.</summary>
    /// <param name="parameter">The one to remove by R0 = 1, if it can be.</param>
    public static BackwardCondition? Of(Derivation derivation, string parameter)
    {
        FaceForms[] faces = [.. derivation.Faces.Where(face => face.Kind == EquilibriumKind.Endemic)];
        if (faces is not [{ Outcome: FaceOutcome.Solved, Forms: [var form] }] || derivation.R0?.Single is null
            || derivation.ExistenceOf(form) is not { Number: { } number } existence)
        {
            return null;
        }

        if (existence.IsAboveThreshold || existence.Coefficients.Length < 2)
        {
            return existence.IsAboveThreshold ? new((Expr?)null) : null;
        }

        // The small root is about −a₀/a₁, and a₀ is positive below the threshold. So it is positive there exactly when a₁ is negative.
        int wanted = derivation.Ring.VariableOf(parameter);
        RationalFunction? slope = number.Exchanges.Select(exchange =>
            exchange with { Value = exchange.Value.Substitute(number.Variable, 1) })
            .Where(exchange => derivation.Domain.Sign(exchange.Value) > 0)
            .OrderBy(exchange => exchange.Parameter == wanted ? 0 : exchange.Value.TermCount)
            .Select(exchange => Work.Within(20_000, () => existence.Coefficients[1].Substitute(exchange.Parameter, exchange.Value)))
            .FirstOrDefault();
        if (slope is null || slope.IsZero || derivation.Domain.Sign(slope) > 0)
        {
            return slope is null || slope.IsZero ? null : new((Expr?)null);
        }

        RationalFunction doubtful = derivation.Domain.Doubtful(-slope);
        Expr Side(int sign) => derivation.Notation.Write(
            Polynomial.Of((doubtful.Numerator * doubtful.Denominator).Terms.Where(term => term.Coefficient.Sign == sign)).Factored * sign);
        Expr condition = new Call(Function.Greater, [Side(1), Side(-1)]);
        return Notation.Length(condition) <= Longest ? new(condition) : null;
    }
}
