using System.Numerics;
using Endemic.Algebra;
using Endemic.Derivations;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Stability;

namespace Endemic.Reports.Writing;

/// <summary>Words that several results share.</summary>
internal static class Phrases
{
    public static Prose Title(this Wording w, Model model)
    {
        Prose name = $"{model.Title ?? model.Origin}";
        return model.ScenarioName is string scenario ? w.Say($"{name}, scenario {scenario}", $"{name}, skenario {scenario}") : name;
    }

    public static Prose Name(this Wording w, EquilibriumKind kind) =>
        kind == EquilibriumKind.DiseaseFree ? w.Say($"disease-free", $"bebas penyakit") : w.Say($"endemic", $"endemik");

    public static Prose Name(this Wording w, Verdict verdict) => verdict switch
    {
        Verdict.Stable => w.Say($"stable", $"stabil"),
        Verdict.Unstable => w.Say($"unstable", $"tidak stabil"),
        _ => w.Say($"marginal", $"marginal"),
    };

    /// <summary>"Marginal" is kept for a root that is known to lie on the axis.</summary>
    public static Prose Name(this Wording w, LocalStability stability) =>
        stability.Evidence == Evidence.Undecided ? w.Say($"unknown", $"tidak diketahui") : w.Name(stability.Verdict);

    public static Prose Symbols(this Wording w, IEnumerable<string> names) => w.List(names.Select(name => (Prose)$"{new Symbol(name)}"));

    public static Prose States(this Wording w, Dynamics dynamics, IEnumerable<int> states) =>
        w.Symbols(states.Select(i => dynamics.Names[i]));

    /// <summary>A conjugate pair is written once.</summary>
    public static Prose Roots(this Wording w, IEnumerable<Complex> roots) =>
        w.Series(
            roots.Where(root => root.Imaginary >= 0).Select(root => (Prose)$"{new Documents.Quantity(root) { WithConjugate = true }}"));

    public static Prose Sign(int? sign) => $"{sign switch { > 0 => "+", < 0 => "−", 0 => "0", _ => "?" }}";

    /// <summary>The numbers of positive roots that Descartes' rule allows.</summary>
    public static Prose Counts(this Wording w, SignPattern pattern) =>
        pattern.PositiveRoots.Select(count => (Prose)$"{count}")
            .Aggregate((some, next) => w.Say($"{some} or {next}", $"{some} atau {next}"));

    public static Expr Compared(Expr left, int sign, Expr right) =>
        new Call(sign < 0 ? Function.Less : sign > 0 ? Function.Greater : Function.Equal, [left, right]);
}
