using System.Text.Json.Nodes;
using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Derivations;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Reports.Plots;
using Endemic.Reports.Rendering;
using Endemic.Reports.Writing;
using Endemic.Simulation;
using Endemic.Sweeps;
using Endemic.Text;

namespace Endemic.Cli.Workbench;

/// <summary>The results on the page, from the same documents as the terminal's and the report's.</summary>
internal sealed class Views(Worksheet sheet)
{
    /// <summary>A small model gets a panel for each state, which keeps still while a slider moves.</summary>
    private const int FewStates = 9;

    private const int MostDrawn = 24, MostRuns = 16, Points = 801;
    private readonly Wording w = sheet.Wording;

    /// <summary>What was taken for the options that the user left blank.</summary>
    private readonly JsonObject chosen = [];

    private Model Model => sheet.Selection.Model;

    private Analysis Analysis => field ??= new(Model, cancellation: sheet.Cancellation);

    private Derivation Derivation => field ??= new(Analysis) { IsThorough = true };

    /// <summary>Null if there is no such view.</summary>
    public Reply? Render(string view) => Blocks(view) is { } blocks
        ? Reply.Of(new JsonObject { ["html"] = new HtmlRenderer(w.Locale, view).Fragment(blocks), ["chosen"] = chosen })
        : null;

    public IEnumerable<Block>? Blocks(string view) => view switch
    {
        "equations" => Equations(),
        "headline" => [new ReproductionText(Analysis, w).Headline()],
        "findings" => Findings(),
        "course" => Course(),
        "derivation" => new AnalysisDocument(Derivation, w, steps: true).Working(),
        "claims" => ClaimsText.Section(sheet.Selection, w, sheet.Cancellation).Blocks,
        "bifurcation" => BifurcationSection.Blocks(Derivation, Range(), w),
        "sensitivity" => sheet.Option("method") is null ? Elasticities() : Sensitivity(),
        _ => null,
    };

    /// <summary>The present values, then the overlaid scenarios.</summary>
    public List<Run> Runs(int mostOutputs)
    {
        IEnumerable<Expr> shown = sheet.Option("show")?.Split(
            [',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(text => EpiReader.ParseExpression(text, Model)).DefaultIfEmpty(Symbol.Time)
            ?? Model.States.Select(state => (Expr)new Symbol(state.Name));
        SimulationOptions options = new()
        {
            Until = sheet.Number("until"),
            Points = Points,
            Outputs = [.. shown.Distinct().Take(mostOutputs).Select(value => new Output(value.ToString(), value))],
        };
        Run Of(Model model, Localized otherwise, string? name) =>
            new(model, options, cancellation: sheet.Cancellation) { Name = name ?? otherwise.In(w.Locale) };
        Localized file = new("base", "dasar");
        return
        [
            sheet.Changes.Length > 0 ? Of(Model, new("sliders", "penggeser"), null) : Of(Model, file, Model.ScenarioName),
            .. sheet.Overlays.Take(MostRuns).Select(model => Of(model, file, model.ScenarioName)),
        ];
    }

    /// <summary>The range of the bifurcation diagram.</summary>
    public Variation Range()
    {
        Parameter? named = Model.Parameters.FirstOrDefault(parameter => parameter.Name == sheet.Option("vary"));
        Variation usual = named is not null ? BifurcationSection.Around(Derivation, named)
            : BifurcationSection.Suggested(Derivation).FirstOrDefault()
            ?? BifurcationSection.Around(Derivation, Model.Parameters is [var first, ..] ? first
                : throw new BadInputException(
                    new("The model has no parameter to vary.", "Model tidak memiliki parameter untuk divariasikan.")));
        static string Written(double value) => new Number(Rationals.Round(value, 14)).ToString();
        bool isLogarithmic = sheet.Option("logRange") is not null;
        double high = sheet.Number("to") ?? usual.High, low = isLogarithmic && usual.Low <= 0 ? high / 10_000 : usual.Low;
        (chosen["vary"], chosen["from"], chosen["to"]) = (usual.Name, Written(low), Written(usual.High));
        low = sheet.Number("from") ?? low;
        return low < high && (low > 0 || !isLogarithmic)
            ? Variation.Parse($"{usual.Name}={Written(low)}..{Written(high)}{(isLogarithmic ? ":log" : "")}", Model)
            : throw new BadInputException(new(
                "The range must rise, and on a log scale it must start above 0.",
                "Rentang harus naik, dan pada skala log harus dimulai di atas 0."));
    }

    private IEnumerable<Block> Equations()
    {
        ModelText text = new(new(sheet.Provisional), w);
        return [.. text.Equations(), .. text.Diagram(), .. sheet.Reading.Model is null ? [] : text.Values()];
    }

    private IEnumerable<Block> Findings()
    {
        List<Block> findings = new Findings(Analysis, w) { InRows = true }.Blocks();
        Prose warning = $"{new Strong(w.Say($"Warning:", $"Peringatan:"))}";
        return [.. sheet.Warnings.Select(found => new Paragraph($"{warning} {found.Message}")), .. findings];
    }

    private IEnumerable<Block> Course()
    {
        List<Run> runs = Runs(MostDrawn);
        int drawn = runs[0].Outputs.Count;
        CourseFigures figures = new(runs, w.Locale)
        {
            Logarithmic = sheet.Option("log") is not null,
            IsWide = true,
            MarksEquilibria = Model.States.Count <= FewStates,
        };
        Paneling paneling = sheet.Option("together") is not null ? Paneling.One : drawn <= FewStates ? Paneling.Each : Paneling.Auto;
        Prose some = drawn < Model.States.Count && sheet.Option("show") is null
            ? w.Say($" of the first {MostDrawn} states", $" untuk {MostDrawn} kompartemen pertama")
            : Prose.Empty;
        Prose levels = figures.MarksEquilibria && runs.Exists(run => run.Destination is not null)
            ? w.Say($" A dotted line is the stable equilibrium.", $" Garis titik-titik adalah ekuilibrium yang stabil.")
            : Prose.Empty;
        return
        [
            new Illustration(figures.OverTime(paneling), w.Say($"The time course{some}.{levels}", $"Simulasi numerik{some}.{levels}")),
            .. runs.SelectMany(run => run.Course.Warnings).Distinct().Select(warning => new Paragraph($"{warning}")),
            .. RunText.Summary(runs, w),
            RunText.Settling(w),
        ];
    }

    private IEnumerable<Block> Elasticities()
    {
        Section section = new AnalysisDocument(Derivation, w, steps: true).Sensitivity();
        return section.Blocks.Count > 0 ? new Abbreviations(Derivation, w).Explain(section).Blocks
            : [new Paragraph(w.Say($"There are no elasticities of {new Symbol("R0")}.", $"Tidak ada elastisitas {new Symbol("R0")}."))];
    }

    private IEnumerable<Block> Sensitivity()
    {
        string usual = Analysis.R0.Exists ? "R0" : $"max({Model.States[0].Name})";
        chosen["measure"] = usual;
        Measure measure = Measure.Parse(sheet.Option("measure") ?? usual, Model);
        SensitivityMethod method = sheet.Option("method") == "sobol" ? SensitivityMethod.Sobol : SensitivityMethod.Prcc;
        Variation[] ranges = GlobalSensitivity.DefaultRanges(Model, _ => true);
        SimulationOptions options = new() { Until = sheet.Number("until") };
        return SensitivityText.WithFigure(
            GlobalSensitivity.Of(
                Model, ranges, [measure], method, GlobalSensitivity.DefaultSamples(method, ranges.Length), seed: 1, options,
                Environment.ProcessorCount, cancellation: sheet.Cancellation),
            w);
    }
}
