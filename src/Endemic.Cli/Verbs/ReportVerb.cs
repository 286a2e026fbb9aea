using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Reports.Documents;
using Endemic.Reports.Plots;
using Endemic.Reports.Rendering;
using Endemic.Reports.Writing;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class ReportVerb() : Verb(
    "report",
    new("Write the whole analysis as HTML or LaTeX.", "Tulis seluruh analisis sebagai HTML atau LaTeX."),
    CommonOptions.Model,
    [Bifurcate, CommonOptions.Scenario, CommonOptions.Set, CommonOptions.Infected])
{
    private static readonly VerbOption Bifurcate = new("--bifurcate", "beta=0..2", new(
        "A range for a bifurcation diagram, in place of the automatic ones; may be repeated.",
        "Rentang untuk diagram bifurkasi, sebagai ganti yang otomatis; boleh diulang."))
    {
        Repeatable = true,
    };

    public override string[] Examples => ["sir -o report.html", "sir --lang id -o laporan.tex"];

    public override ExitStatus Run(Invocation invocation)
    {
        string? path = invocation.Text(CommonOptions.Output);
        string kind = Path.GetExtension(path ?? "").ToLowerInvariant();
        if (kind is not ("" or ".html" or ".htm" or ".tex"))
        {
            throw invocation.Invalid(
                CommonOptions.Output, new Localized("a name that ends in .html or .tex", "nama yang berakhiran .html atau .tex"));
        }

        Selection selection = invocation.Select();
        Variation[]? ranges = invocation.Has(Bifurcate) ? invocation.Variations(Bifurcate, selection.Model) : null;
        Document document = new Report(selection, ranges, new(invocation.Locale), invocation.Cancellation).Document();
        if (kind != ".tex")
        {
            string page = new HtmlRenderer(invocation.Locale).Page(document);
            invocation.Write(output => output.Write(page));
            return ExitStatus.Done;
        }

        // LaTeX is particular about the names of files.
        string stem = string.Concat(Path.GetFileNameWithoutExtension(path!)
            .Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-')) + "-figure";
        LatexRenderer renderer = new(invocation.Locale, stem);
        string tex = renderer.Render(document);
        byte[][] figures = [.. renderer.Figures.Select(figure => FigureFiles.Bytes(figure, FigureFormat.Pdf))];
        for (int k = 0; k < figures.Length; k++)
        {
            invocation.WriteFile(Path.Combine(Path.GetDirectoryName(path)!, renderer.FileOf(k)), figures[k]);
        }

        invocation.Write(output => output.Write(tex));
        return ExitStatus.Done;
    }
}
