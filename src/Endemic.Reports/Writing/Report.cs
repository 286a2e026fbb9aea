using Endemic.Analyses;
using Endemic.Derivations;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Simulation;

namespace Endemic.Reports.Writing;

/// <summary>The results section of a paper, in the order that papers have it.</summary>
internal sealed class Report
{
    private readonly Selection selection;
    private readonly IEnumerable<Variation>? ranges;
    private readonly Wording w;
    private readonly Analysis analysis;
    private readonly Derivation derivation;

    /// <param name="ranges">Those of the bifurcation diagrams; null leaves the choice to the report.</param>
    public Report(Selection selection, IEnumerable<Variation>? ranges, Wording wording, CancellationToken cancellation)
    {
        (this.selection, this.ranges, w) = (selection, ranges, wording);
        analysis = new(selection.Model, cancellation: cancellation);
        derivation = new(analysis) { IsThorough = true };
    }

    public Document Document()
    {
        Section[] extras =
        [
            SensitivityText.Section(derivation, w),
            BifurcationSection.Of(derivation, ranges ?? BifurcationSection.Suggested(derivation), w),
        ];
        AnalysisDocument parts = new(derivation, w, steps: true) { DelaysApart = true };
        ModelText model = new(analysis, w);
        Section stability = parts.Stability(), sensitivity = parts.Sensitivity();
        Section[] sections =
        [
            new(w.Say($"Summary", $"Ringkasan"), [.. Source(), .. new Findings(analysis, w).Blocks(), .. Theorems()]),
            new(w.Say($"The model", $"Model"), [.. model.Diagram(), .. model.Equations(), .. model.Values()]),
            parts.Structure() with { Title = w.Say($"Positivity and bounds", $"Kepositifan dan keterbatasan") },
            parts.Equilibria() with { Title = w.Say($"Equilibria", $"Titik ekuilibrium") },
            parts.Reproduction(),
            parts.Illustrated(stability),
            parts.Delays(),
            new(w.Say($"Simulations", $"Simulasi numerik"),
            [
                RunText.Settling(w), .. Scenarios().Select(scenario => new ScenarioText(scenario, analysis, w).Section()),
            ]),
            sensitivity,
            .. extras,
        ];
        Abbreviations abbreviations = new(derivation, w);
        return new(w.Title(analysis.Model), [
            .. sections.Where(section => section.Blocks.Count > 0).Select(abbreviations.Explain),
            .. selection.Claims.Length == 0 ? [] : (Section[])[ClaimsText.Section(selection, w, analysis.Cancellation)],
            Methods()]);
    }

    /// <summary>The chosen scenario, or else all of them, after the base unless some scenario is just that.</summary>
    private Model[] Scenarios() => analysis.Model.ScenarioName is not null ? [analysis.Model] :
    [
        .. analysis.Model.Scenarios.Any(scenario => scenario is { Values: [], Initials: [] }) ? [] : (Model[])[analysis.Model],
        .. analysis.Model.Scenarios.Select(scenario => selection.Under(scenario.Name)),
    ];

    private IEnumerable<Block> Source() =>
        analysis.Model.Source is string source ? [new Paragraph(w.Say($"The model is from: {source}", $"Sumber model: {source}"))] : [];

    private IEnumerable<Block> Theorems() =>
    [
        .. derivation.R0?.Formula is { } formula ? [new Equation(derivation.R0Name, formula)] : (Block[])[],
        .. derivation.Cases.Where(found => found.Theorem is not null).Select(found => new Paragraph(
            $"{new Strong($"{new ClosedFormText(derivation, w).Heading(found.Kind, found.Zero)}.")} {CaseText.Statement(derivation, found.Theorem, w)}", Evidence.Proved)),
    ];

    private Section Methods() => new(
        w.Say($"Methods and tolerances", $"Metode dan toleransi"),
        new Paragraph(
            w.Say(
                $"A result with this mark was shown in exact arithmetic: with fractions, algebraic numbers, or intervals that enclose the true value. Printed numbers are rounded to six digits. Admissible parameter values are those strictly inside their ranges, or positive if they have none, that meet the model's assumptions.",
                $"Hasil dengan tanda ini ditunjukkan dengan aritmetika eksak: pecahan, bilangan aljabar, atau selang yang memuat nilai sebenarnya. Bilangan yang dicetak dibulatkan menjadi enam angka. Nilai parameter yang diperbolehkan berada di dalam rentangnya, atau positif jika tanpa rentang, dan memenuhi asumsi model."),
            Evidence.Proved),
        new Paragraph(
            w.Say(
                $"A result with this mark was computed in floating point. So were the eigenvalues, after balancing, and the characteristic roots with a delay, by Chebyshev collocation and Newton's method. Time courses use the Dormand-Prince pair of orders 5 and 4, and Radau IIA of order 5 where the model is stiff, with a relative tolerance of {SimulationOptions.DefaultRelativeTolerance} in each step.",
                $"Hasil dengan tanda ini dihitung dengan bilangan titik mengambang. Demikian pula nilai eigen, setelah penyeimbangan, dan akar karakteristik dengan waktu tunda, dengan kolokasi Chebyshev dan metode Newton. Simulasi memakai pasangan Dormand-Prince orde 5 dan 4, serta Radau IIA orde 5 jika model kaku, dengan toleransi relatif {SimulationOptions.DefaultRelativeTolerance} pada setiap langkah."),
            Evidence.Numeric),
        new Paragraph(w.Say(
            $"{derivation.R0Name} follows van den Driessche & Watmough (2002). All stability is local. This report was written by Endemic {Version}.",
            $"{derivation.R0Name} mengikuti van den Driessche & Watmough (2002). Semua kestabilan bersifat lokal. Laporan ini ditulis oleh Endemic {Version}.")));

    private static string Version => typeof(Report).Assembly.GetName().Version!.ToString(3);
}
