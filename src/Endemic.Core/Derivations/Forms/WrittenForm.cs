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

        Symbol? root = form.Root is null ? null : form.RootMeaning is null ? (Symbol)derivation.Ring[form.Root.Variable] : derivation.ForceName;
        Expr Write(RationalFunction function) => derivation.Write(function, form);
        Existence? existence = derivation.ExistenceOf(form);
        RationalFunction[] coefficients = existence?.Coefficients
            ?? (form.Root is null ? [] : Array.ConvertAll(form.Root.Polynomial.CoefficientsIn(form.Root.Variable), part => part.Factored));
        Expr[] conditions = existence is { IsAboveThreshold: true, Coefficients: [] }
            ? [new Call(Function.Greater, [existence.Number!.Name, 1])]
            : Array.ConvertAll(existence?.Conditions ?? [], condition => Positive(Write(condition), derivation));
        Expr[] all = derivation.Notation.Abbreviate([.. form.States.Select(Write), .. coefficients.Select(Write)]);
        Expr? meaning = form.RootMeaning is null ? null : derivation.Notation.Named(derivation.Notation.Tidy(form.RootMeaning));
        return all.Concat(conditions).Any(formula => Notation.Length(formula) > LongestFormula) ? null : new(
            all[..form.States.Length], root, meaning, all[form.States.Length..], derivation.Glossary.FreeStem("a", "A", "c", "u"), existence, conditions);
    }

    /// <summary>"It is positive", with a difference's two parts on either side.</summary>
    public static Expr Positive(Expr expr)
    {
        Expr above = Expr.Add(expr.Terms().Where(term => !term.HasMinus));
        Expr below = Expr.Add(expr.Terms().Where(term => term.HasMinus).Select(term => -term));
        return above is Number ? new Call(Function.Less, [below, above]) : new Call(Function.Greater, [above, below]);
    }

    // Without the factors that always are.
    private static Expr Positive(Expr expr, Derivation derivation)
    {
        bool AlwaysPositive(Expr factor) => derivation.Domain.Sign(derivation.Ring.FromWithin(derivation.Glossary.WriteOut(factor), 5000)) > 0;
        return Positive(Expr.Multiply(expr.Factors().Where(factor => !AlwaysPositive(factor))));
    }
}
