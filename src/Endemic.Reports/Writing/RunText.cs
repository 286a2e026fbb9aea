using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Reports.Documents;

namespace Endemic.Reports.Writing;

internal static class RunText
{
    /// <summary>The peak, its time, the time to settle and the final value of each output of each run.</summary>
    public static IEnumerable<Block> Summary(IReadOnlyList<Run> runs, Wording w)
    {
        Prose[] Label(Run run) => runs.Count == 1
            ? []
            : [run.Setting is { } setting ? (Prose)$"{new Symbol(setting.Name)} = {setting.Value.Evaluate()}" : $"{run.Name}"];
        yield return new Table(
            [
                w.Say($"output", $"keluaran"), .. runs.Count == 1 ? [] : (Prose[])[w.Say($"run", $"simulasi")],
                w.Say($"peak", $"puncak"),
                w.Say($"time of peak", $"waktu puncak"),
                w.Say($"time to settle", $"waktu tunak"),
                w.Say($"final", $"nilai akhir"),
            ],
            [.. runs[0].Outputs.SelectMany((output, k) => runs.Select(run => (Prose[])[
                $"{output.Value}", .. Label(run), $"{run.Features[k].Maximum}", $"{run.Features[k].TimeOfMaximum}",
                $"{run.Features[k].SettlingTime!.Value}", $"{run.Features[k].Final}"]))]);
    }

    public static Paragraph Settling(Wording w) => new(
        w.Say(
            $"An output has settled once it stays within {100 * Run.SettlingBand}% of its greatest distance from its final value; a time close to the end means that it has not.",
            $"Keluaran dianggap tunak setelah selisihnya dari nilai akhir tetap di bawah {100 * Run.SettlingBand}% selisih terbesarnya; waktu yang dekat dengan akhir simulasi berarti belum tunak."),
        Evidence.Numeric);
}
