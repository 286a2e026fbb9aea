using Endemic.Analyses;
using Endemic.Reports.Documents;

namespace Endemic.Reports.Writing;

internal static class AnalysisDocument
{
    public static Document Of(Analysis analysis, Wording w)
    {
        ReproductionText reproduction = new(analysis, w);
        StabilityText stability = new(analysis, w);
        Section[] sections =
        [
            new(w.Say($"Conserved totals", $"Total yang kekal"), [.. stability.Laws()]),
            new(w.Say($"Basic reproduction number", $"Bilangan reproduksi dasar"), [.. reproduction.Setting(), .. reproduction.Matrices(entry => entry)]),
            .. analysis.Equilibria.Select((equilibrium, k) => new Section(stability.Heading(k), [.. stability.Verdict(equilibrium)])),
        ];
        return new(w.Title(analysis.Model), [.. new Findings(analysis, w).Blocks(), .. sections.Where(section => section.Blocks.Count > 0)]);
    }
}
