using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Claims;

internal enum SlipKind
{
    WrongSign,
    MissingFactor,
    ExtraFactor,
    MissingTerm,
    ExtraTerm,
    WrongName,
}

/// <summary>One small change that makes a wrong formula right.</summary>
/// <param name="Place">The term, the sum or the name that is changed.</param>
/// <param name="Part">The factor, term or name that is added or taken away.</param>
/// <param name="Mended">The whole formula after the change.</param>
internal sealed record Slip(SlipKind Kind, Expr Place, Expr? Part, Expr Mended)
{
    private const int MostCandidates = 20_000;

    /// <summary>The simplest change after which the formula gives the right value at every witness; null if there is none.</summary>
    public static Slip? Find(Expr claimed, Dynamics dynamics, IReadOnlyList<Observation> witnesses)
    {
        Func<string, double>[] values = [.. witnesses.Select(witness =>
        {
            Dictionary<string, double> known = [];
            return (Func<string, double>)(name => known.TryGetValue(name, out double value) ? value
                : known[name] = witness.Point![dynamics.Expand(name == "R0" ? ClaimNames.R0 : new Symbol(name))].ToDouble());
        })];
        bool IsRight(Expr formula) =>
            witnesses.Select((witness, k) =>
                formula.Evaluate(values[k]) / witness.Actual!.ToDouble() - 1 is var error && Math.Abs(error) < 1e-10 ? null : witness)
                .All(wrong => wrong is null);
        Expr[] names = [.. dynamics.Model.Parameters.Select(parameter => parameter.Name).Concat(dynamics.Names)
            .Concat(dynamics.Model.Definitions.Select(definition => definition.Name)).Select(name => new Symbol(name))];
        Expr[] factors = [.. names, 2, .. claimed.Parts().Where(part => part is Sum && part.Size <= 12)];
        List<(Expr Term, Func<Expr, Expr> Put)> terms =
            [(claimed, whole => whole), .. Places(claimed, whole => whole, (parent, _) => parent is Sum)];
        IEnumerable<Slip> candidates = terms.Select(place => new Slip(SlipKind.WrongSign, place.Term, null, place.Put(-place.Term)))
            .Concat(terms.SelectMany(_ => factors, (place, factor) => place.Term.Factors().Contains(Expr.Pow(factor, -1))
                ? new Slip(SlipKind.ExtraFactor, place.Term, factor, place.Put(Without(place.Term, Expr.Pow(factor, -1))))
                : new Slip(SlipKind.MissingFactor, place.Term, factor, place.Put(factor * place.Term))))
            .Concat(terms.SelectMany(_ => factors, (place, factor) => place.Term.Factors().Contains(factor)
                ? new Slip(SlipKind.ExtraFactor, place.Term, factor, place.Put(Without(place.Term, factor)))
                : new Slip(SlipKind.MissingFactor, place.Term, Expr.Pow(factor, -1), place.Put(place.Term / factor))))
            .Concat(terms.Skip(1).Select(place => new Slip(SlipKind.ExtraTerm, place.Term, null, place.Put(Expr.Zero))))
            .Concat(Places(claimed, whole => whole, (_, part) => part is Sum or Symbol).Prepend(terms[0]).SelectMany(
                _ => names.Concat(names.Select(name => -name)),
                (place, term) => new Slip(SlipKind.MissingTerm, place.Term, term, place.Put(place.Term + term))))
            .Concat(Places(claimed, whole => whole, (_, part) => part is Symbol).SelectMany(
                _ => names, (place, name) => new Slip(SlipKind.WrongName, place.Term, name, place.Put(name))));
        return candidates.Take(MostCandidates).FirstOrDefault(candidate => IsRight(candidate.Mended));
    }

    private static Expr Without(Expr product, Expr factor)
    {
        List<Expr> factors = [.. product.Factors()];
        factors.Remove(factor);
        return Expr.Multiply(factors);
    }

    // Each wanted part, with a way to put something else in that one place.
    private static IEnumerable<(Expr Term, Func<Expr, Expr> Put)> Places(
        Expr parent, Func<Expr, Expr> putParent, Func<Expr, Expr, bool> isWanted) =>
        parent.Operands.SelectMany((part, at) =>
        {
            Expr Put(Expr other) => putParent(parent.With([.. parent.Operands.Select((old, k) => k == at ? other : old)]));
            return Places(part, Put, isWanted) is var inner && isWanted(parent, part) ? inner.Prepend((part, Put)) : inner;
        });
}
