using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Plots;
using Endemic.Reports.Writing;
using Endemic.Sweeps;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class SensitivityVerb() : Verb(
    "sensitivity",
    new("Rank the parameters by PRCC or Sobol indices.", "Urutkan parameter menurut PRCC atau indeks Sobol."),
    CommonOptions.Model,
    [
        SweepOptions.Vary, SweepOptions.Measures, Method, SweepOptions.Samples, SweepOptions.Seed, SweepOptions.Threads, PlotFile.Option,
        .. SolverOptions.Tolerances, .. CommonOptions.OfModel,
    ])
{
    private static readonly VerbOption Method = new("--method", "prcc|sobol", new("The kind of index.", "Jenis indeks."));

    public override string[] Examples => ["sir", "sir --measure \"max(I)\" --method sobol"];

    public override ExitStatus Run(Invocation invocation)
    {
        PlotFile? plot = PlotFile.Of(invocation);
        Model model = invocation.LoadModel();
        Variation[] ranges = invocation.Has(SweepOptions.Vary)
            ? invocation.Variations(SweepOptions.Vary, model)
            : GlobalSensitivity.DefaultRanges(model, _ => true);
        Measure[] measures = invocation.MeasuresOf(model);
        if (Array.Exists(ranges, range => range.Count is not null))
        {
            throw new BadInputException(new(
                "Sensitivity needs ranges without a count, such as beta=0..2.",
                "Sensitivitas memerlukan rentang tanpa banyaknya nilai, misalnya beta=0..2."));
        }

        SensitivityMethod method = invocation.Choice(Method, SensitivityMethod.Prcc);
        int samples = invocation.WholeNumber(SweepOptions.Samples, ranges.Length + 10, 1 << 24)
            ?? GlobalSensitivity.DefaultSamples(method, ranges.Length);
        GlobalSensitivity found;
        using (ProgressBar progress = invocation.Progress())
        {
            found = GlobalSensitivity.Of(
                model,
                ranges,
                measures,
                method,
                samples,
                invocation.SeedValue(),
                SolverOptions.ReadTolerances(invocation),
                invocation.ThreadCount(),
                progress,
                invocation.Cancellation);
        }

        plot?.Write(SweepFigures.Sensitivity(found, invocation.Locale)
            ?? throw new BadInputException(
                new("No measure varies, so there is nothing to draw.", "Tidak ada ukuran yang berubah, sehingga tidak ada yang dapat digambar.")));
        Wording wording = new(invocation.Locale);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => SensitivityJson.Write(json, found));
        }
        else
        {
            invocation.Write(new Document(wording.Title(model), [.. SensitivityText.Blocks(found, wording)]));
        }

        return ExitStatus.Done;
    }
}
