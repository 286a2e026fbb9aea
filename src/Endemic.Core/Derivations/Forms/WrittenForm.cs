using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>A closed form as it is shown.</summary>
/// <param name="Root">The state or force of infection that is a root of the polynomial; null if there is none.</param>
/// <param name="Coefficients">The polynomial's, the constant one first.</param>
/// <param name="Stem">A free letter with which to name the coefficients.</param>
/// <param name="Conditions">Those of <paramref name="Existence"/>, as inequalities.</param>
internal sealed record WrittenForm(
    Expr[] States, Symbol? Root, Expr? RootMeaning, Expr[] Coefficients, string Stem, Existence? Existence, Expr[] Conditions)
{
    private const int LongestFormula = 100;

    /// <summary>Null if the formulas would be too long for anyone to read.</summary>
    public static WrittenForm? Of(ClosedForm form, Derivation derivation)
    {
        if (!form.IsShort)
        {
            return null;
        }

        Symbol? root = form.Root is null ? null
            : form.RootMeaning is null ? (Symbol)derivation.Ring[form.Root.Variable]
            : derivation.ForceName;
        Expr Write(RationalFunction function) => derivation.Write(function, form);
        Existence? existence = derivation.ExistenceOf(form);
        RationalFunction[] coefficients = existence?.Coefficients
            ?? (form.Root is null ? [] : Array.ConvertAll(form.Root.Polynomial.CoefficientsIn(form.Root.Variable), part => part.Factored));
        Expr[] conditions = existence is { IsAboveThreshold: true, Coefficients: [] }
            ? [new Call(Function.Greater, [existence.Number!.Name, 1])]
            : Inequalities(existence?.Conditions ?? [], form, derivation);
        Expr[] all = derivation.Notation.Abbreviate([.. form.States.Select(Write), .. coefficients.Select(Write)]);
        Expr? meaning = form.RootMeaning is null ? null : derivation.Notation.Named(derivation.Notation.Tidy(form.RootMeaning));
        return all.Concat(conditions).Any(formula => Notation.Length(formula) > LongestFormula) ? null : new(
            all[..form.States.Length],
            root,
            meaning,
            all[form.States.Length..],
            derivation.Glossary.FreeStem("a", "A", "c", "u"),
            existence,
            conditions);
    }

    /// <summary>"It is positive", with a difference's two parts on either side.</summary>
    public static Expr Positive(Expr expr)
    {
        Expr above = Expr.Add(expr.Terms().Where(term => !term.HasMinus));
        Expr below = Expr.Add(expr.Terms().Where(term => term.HasMinus).Select(term => -term));
        return above is Number ? new Call(Function.Less, [below, above]) : new Call(Function.Greater, [above, below]);
    }

    // Without the factors that always are positive. A reproduction number whose formula can be negative counts as one of those only
    // if a condition says so, and that condition is then written in the parameters.
    private static Expr[] Inequalities(RationalFunction[] conditions, ClosedForm form, Derivation derivation)
    {
        Region domain = derivation.Domain;
        bool Guards(RationalFunction condition, Component number) =>
            domain.Sign(condition / number.Power!) > 0 || domain.Sign(condition * number.Power!) > 0;
        Component[] signless =
            Array.FindAll(derivation.ComponentsFor(form), number => number.Power is { IsZero: false } power && domain.Sign(power) != 1);
        Component[] unguarded = Array.FindAll(signless, number => !Array.Exists(conditions, condition => Guards(condition, number)));
        bool AlwaysPositive(Expr factor) => !Array.Exists(unguarded, number => factor.Mentions(number.Name.Name))
            && domain.Sign(derivation.Ring.FromWithin(derivation.Glossary.WriteOut(factor), 5000)) > 0;
        return [.. conditions
            .Select(condition => Array.Exists(signless, number => Guards(condition, number))
                ? derivation.Notation.Write(condition)
                : derivation.Write(condition, form))
            .Select(written => Expr.Multiply(written.Factors().Where(factor => !AlwaysPositive(factor))))
            .Where(rest => !rest.IsOne).Select(Positive)];
    }
}
