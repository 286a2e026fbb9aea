using Endemic.Algebra;
using Endemic.Derivations;
using Endemic.Reports.Documents;
using Endemic.Reports.Plots;
using Endemic.Sweeps;

namespace Endemic.Reports.Writing;

internal static class SensitivityText
{
    private const int ReportSamples = 500, MostReportStates = 16;

    public static IEnumerable<Block> Blocks(GlobalSensitivity found, Wording w)
    {
        Prose Short(double value) => $"{Math.Round(value, 3)}";
        Prose[] Cells(Estimate? estimate) =>
            estimate is null
                ? []
                : [
                    Short(estimate.Value),
                    w.Say($"{Short(estimate.Low)} to {Short(estimate.High)}", $"{Short(estimate.Low)} sampai {Short(estimate.High)}"),
                ];
        Prose interval = w.Say($"95% interval", $"selang 95%");
        foreach (MeasureSensitivity result in found.Results)
        {
            Prose measure = Name(result.Measure);
            Prose lost = result.Used == found.Samples ? Prose.Empty : w.Say(
                $" Samples left out because a run failed: {found.Samples - result.Used}.",
                $" Sampel yang dibuang karena simulasi gagal: {found.Samples - result.Used}.");
            yield return new Paragraph(
                result.Influences.Count == 0
                    ? w.Say($"{measure} does not vary over these ranges.", $"{measure} tidak berubah pada rentang-rentang ini.")
                : found.Method == SensitivityMethod.Prcc ? w.Say(
                    $"Partial rank correlation (PRCC) of {measure} with each parameter, over {result.Used} Latin hypercube samples. It assumes that the dependence is monotone.{lost}",
                    $"Korelasi peringkat parsial (PRCC) {measure} dengan setiap parameter, pada {result.Used} sampel Latin hypercube. Ketergantungannya diasumsikan monoton.{lost}")
                : w.Say(
                    $"The share of the variance of {measure} that each parameter causes alone, and in total with the others, over {result.Used} Sobol samples.{lost}",
                    $"Bagian variansi {measure} yang disebabkan setiap parameter sendiri, dan total bersama yang lain, pada {result.Used} sampel Sobol.{lost}"),
                Evidence.Numeric);
            if (result.Influences.Count > 0)
            {
                yield return new Table(
                    [
                        w.Say($"parameter", $"parameter"), w.Say($"from", $"dari"), w.Say($"to", $"sampai"),
                        .. found.Method == SensitivityMethod.Prcc
                            ? [$"PRCC", interval]
                            : (Prose[])[w.Say($"alone", $"sendiri"), interval, $"total", interval],
                    ],
                    [.. SweepFigures.Ranked(result)
                        .Select(influence => Array.Find(found.Ranges, range => range.Name == influence.Parameter) is { } range
                            ? (Prose[])
                            [
                                $"{new Symbol(range.Name)}",
                                $"{range.Low}",
                                $"{range.High}",
                                .. Cells(influence.Index),
                                .. Cells(influence.Total),
                            ]
                            : [])]);
            }
        }
    }

    public static IEnumerable<Block> WithFigure(GlobalSensitivity found, Wording w)
    {
        Prose name = Name(found.Results[0].Measure);
        Prose caption = found.Method == SensitivityMethod.Prcc
            ? w.Say($"The PRCC of {name}, with 95% intervals.", $"PRCC {name}, dengan selang 95%.")
            : w.Say($"The Sobol indices of {name}, with 95% intervals.", $"Indeks Sobol {name}, dengan selang 95%.");
        return
        [
            .. SweepFigures.Sensitivity(found, w.Locale) is { } chart ? [new Illustration(chart, caption)] : (Block[])[],
            .. Blocks(found, w),
        ];
    }

    /// <summary>A report's section: R0 over the default ranges of the parameters that it depends on.</summary>
    public static Section Section(Derivation derivation, Wording w)
    {
        Models.Model model = derivation.Analysis.Model;
        Language.Variation[] ranges =
            GlobalSensitivity.DefaultRanges(model, name => derivation.Elasticities.Exists(found => found.Parameter == name));
        Prose title = w.Say($"Global sensitivity", $"Sensitivitas global");
        if (ranges.Length < 2 || derivation.R0?.Formula is null || model.States.Count > MostReportStates)
        {
            return new(title);
        }

        try
        {
            GlobalSensitivity found = GlobalSensitivity.Of(
                model,
                ranges,
                [Measure.Parse("R0", model)],
                SensitivityMethod.Prcc,
                ReportSamples,
                1,
                new(),
                Environment.ProcessorCount,
                cancellation: derivation.Analysis.Cancellation);
            return new(title, [.. WithFigure(found, w)]);
        }
        catch (EndemicException failure)
        {
            return new(title, new Paragraph($"{failure.Reason}"));
        }
    }

    private static Prose Name(Measure measure) =>
        measure.Kind == MeasureKind.R0 ? (Prose)$"{new Symbol("R0")}" : $"{new Code(measure.Text)}";
}
