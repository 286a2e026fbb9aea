using System.Text;
using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Plots;
using Endemic.Reports.Rendering;
using Endemic.Reports.Writing;
using Endemic.Simulation;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class SimulateVerb() : Verb(
    "simulate",
    new("Compute the time course, as CSV.", "Hitung simulasi numerik, sebagai CSV."),
    CommonOptions.Model,
    [
        Points, At, Show, Overlay.Vary, Overlay.Scenarios, Peaks, PlotFile.Option, PlotFile.Log, Panels, Phase, .. SolverOptions.All,
        .. CommonOptions.OfModel,
    ])
{
    private static readonly VerbOption Points = new("--points", "N", new(
        "The number of evenly spaced rows, both ends included.", "Banyaknya baris berjarak sama, termasuk kedua ujungnya."));

    private static readonly VerbOption At = new("--at", "1,5,10", new(
        "Give rows at just these times.", "Tulis baris hanya pada waktu ini."));

    private static readonly VerbOption Show = new("--show", "I,N", new(
        "The columns: states, definitions or expressions.", "Kolom: kompartemen, definisi, atau ekspresi."))
    {
        Repeatable = true,
    };

    private static readonly VerbOption Peaks = new("--summary", null, new(
        "Give peaks and settling times in place of the rows.", "Tampilkan puncak dan waktu tunak sebagai ganti baris-barisnya."));

    private static readonly VerbOption Panels = new("--panels", "auto|one|each", new(
        "Which outputs share a panel; auto goes by size.", "Keluaran mana yang berbagi panel; auto menurut besarnya."));

    private static readonly VerbOption Phase = new("--phase", "S,I", new(
        "Draw one output against another.", "Gambar satu keluaran terhadap keluaran lain."));

    public override string[] Examples => ["sir --until 100 -o course.csv", "sir --vary beta=0.2,0.5 --show I --plot course.png"];

    public override ExitStatus Run(Invocation invocation)
    {
        if (invocation.Has(At) && invocation.Has(Points))
        {
            throw new BadInputException(new("Give --at or --points, not both.", "Berikan --at atau --points, jangan keduanya."));
        }

        PlotFile? plot = PlotFile.Of(invocation, PlotFile.Log, Panels, Phase);
        Paneling paneling = invocation.Choice(Panels, Paneling.Auto);
        Selection selection = invocation.Select();
        List<Run> RunsOf(VerbOption columns) => Overlay.Runs(invocation, selection, model => SolverOptions.Read(invocation) with
        {
            Points = invocation.WholeNumber(Points, 2, 10_000_000),
            Times = invocation.Numbers(At),
            Outputs = invocation.Items(columns) is string[] shown ? Outputs(shown, model) : null,
        });
        List<Run> runs = RunsOf(Show),
            drawn = plot is null ? [] : (invocation.Has(Phase) ? RunsOf(Phase) : runs).ConvertAll(run => run.ForDrawing());
        if (invocation.Has(Phase) && drawn[0].Outputs.Count != 2)
        {
            throw invocation.Invalid(Phase, new("two outputs, such as S,I", "dua keluaran, misalnya S,I"));
        }

        foreach (Localized warning in runs.SelectMany(run => run.Course.Warnings).Distinct())
        {
            invocation.Warn(warning);
        }

        if (plot is not null)
        {
            CourseFigures figures = new(drawn, invocation.Locale) { Logarithmic = invocation.Has(PlotFile.Log) };
            plot.Write(invocation.Has(Phase) ? figures.Phase() : figures.OverTime(paneling));
        }

        Write(invocation, runs, isOverlay: invocation.Has(Overlay.Vary) || invocation.Has(Overlay.Scenarios));
        return ExitStatus.Done;
    }

    private static void Write(Invocation invocation, List<Run> runs, bool isOverlay)
    {
        Wording wording = new(invocation.Locale);
        Document Table() => new(Prose.Empty, [.. RunText.Summary(runs, wording), RunText.Settling(wording)]);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => RunJson.Write(json, runs, isOverlay, invocation.Has(Peaks)));
            return;
        }

        if (invocation.Has(Peaks))
        {
            invocation.Write(Table());
            return;
        }

        invocation.Write(output => ResultTables.Write(output, runs, isOverlay, invocation.Cancellation));
        if (isOverlay && TerminalRenderer.Render(Table(), invocation.Locale) is var table)
        {
            invocation.Tell(new(table, table));
        }
    }

    /// <summary>A column is headed as it was asked for, in ASCII, and appears once. Time always comes first.</summary>
    private static List<Output> Outputs(string[] shown, Model model)
    {
        List<Output> outputs = [];
        HashSet<string> headers = [Symbol.Time.Name];
        foreach (string text in shown)
        {
            Expr value = EpiReader.ParseExpression(text, model);
            string header = Ascii.IsValid(text) && !text.AsSpan().ContainsAny('\\', '{') ? text : value.ToString();
            if (headers.Add(header))
            {
                outputs.Add(new(header, value));
            }
        }

        return outputs;
    }
}
