using Endemic.Algebra;
using Endemic.Derivations;
using Endemic.Models;
using Endemic.Reports.Documents;

namespace Endemic.Reports.Writing;

/// <summary>Says when the general statements leave out the present values, or cover more values than the modeller means.</summary>
internal sealed class ScopeText(Derivation derivation, Wording w)
{
    public static Prose Values(IEnumerable<Parameter> parameters, Wording w) =>
        w.List(parameters.Select(parameter => (Prose)$"{new Symbol(parameter.Name)} = {parameter.Value}"));

    public IEnumerable<Block> Blocks()
    {
        Dynamics dynamics = derivation.Analysis.Dynamics;
        if (SpecialValues.BreakAnAssumption(dynamics))
        {
            yield return new Paragraph(w.Say(
                $"The present values break an assumption, so statements about admissible values do not cover them.",
                $"Nilai saat ini melanggar suatu asumsi, sehingga tidak tercakup dalam pernyataan tentang nilai yang diperbolehkan."));
        }

        if (Values(SpecialValues.OnEdge(dynamics).Except(derivation.Fixed), w) is { IsEmpty: false } edges)
        {
            yield return new Paragraph(w.Say(
                $"Admissible values lie strictly inside their ranges, so statements about them need not hold at {edges}.",
                $"Nilai yang diperbolehkan tidak mencakup ujung rentangnya, sehingga pernyataan tentangnya belum tentu berlaku pada {edges}."));
        }

        if (w.Symbols(SpecialValues.UndeclaredFractions(dynamics).Except(derivation.Fixed)
            .Select(parameter => parameter.Name)) is { IsEmpty: false } names)
        {
            yield return new Paragraph(w.Say(
                $"With no range given, {names} may exceed 1. Write {new Code("in 0..1")} after a fraction's value, and more may be proved.",
                $"Tanpa rentang, {names} dapat melebihi 1. Tulis {new Code("in 0..1")} setelah nilai suatu proporsi agar lebih banyak yang dapat dibuktikan."));
        }
    }
}
