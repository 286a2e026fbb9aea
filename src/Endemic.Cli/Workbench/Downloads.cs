using System.IO.Compression;
using System.Text;
using Endemic.Analyses;
using Endemic.Bifurcation;
using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Reports.Documents;
using Endemic.Reports.Plots;
using Endemic.Reports.Rendering;
using Endemic.Reports.Writing;

namespace Endemic.Cli.Workbench;

/// <summary>Files for the browser to save. The server itself writes none of them.</summary>
internal static class Downloads
{
    /// <summary>Null if there is no such kind.</summary>
    public static Reply? Of(Worksheet sheet, string kind) => kind switch
    {
        "report" => Reply.File(new HtmlRenderer(sheet.Wording.Locale).Page(ReportOf(sheet))),
        "report-latex" => LatexReport(sheet),
        "course" => Table(output => WriteCourse(output, sheet)),
        "branches" => Table(output =>
            ResultTables.Write(output, BranchTracer.Trace(sheet.Selection.Model, new Views(sheet).Range(), sheet.Cancellation))),
        "svg" => Picture(sheet, FigureFormat.Svg),
        "png" => Picture(sheet, FigureFormat.Png),
        "pdf" => Picture(sheet, FigureFormat.Pdf),
        _ => ModelForms.Writer(kind) is { } write ? Reply.File(write(sheet.ToTheEnd(sheet.Selection.Model))) : null,
    };

    private static Document ReportOf(Worksheet sheet)
    {
        bool hasRange = (sheet.Option("vary") ?? sheet.Option("from") ?? sheet.Option("to")) is not null;
        Selection shown = sheet.SelectionOf(sheet.ToTheEnd(sheet.File));
        return new Report(shown, hasRange ? [new Views(sheet).Range()] : null, sheet.Wording, sheet.Cancellation).Document();
    }

    private static void WriteCourse(TextWriter output, Worksheet sheet)
    {
        List<Run> runs = new Views(sheet).Runs(mostOutputs: int.MaxValue);
        ResultTables.Write(output, runs, isOverlay: runs.Count > 1, sheet.Cancellation);
    }

    private static Reply Table(Action<TextWriter> write)
    {
        using MemoryStream content = new();
        Terminal.WriteTo(content, write);
        return new(content.ToArray());
    }

    private static Reply? Picture(Worksheet sheet, FigureFormat format)
    {
        static IEnumerable<Figure> Figures(IEnumerable<Block> blocks) => blocks.SelectMany(block =>
            block switch { Illustration picture => [picture.Figure], Section section => Figures(section.Blocks), _ => [] });
        Figure? figure = Figures(new Views(sheet).Blocks(sheet.Option("view") ?? "") ?? [])
            .ElementAtOrDefault((int)(sheet.Number("figure") ?? 0));
        return figure is null ? null : new(FigureFiles.Bytes(figure, format));
    }

    private static Reply LatexReport(Worksheet sheet)
    {
        LatexRenderer renderer = new(sheet.Wording.Locale, "figure");
        using MemoryStream content = new();
        using (ZipArchive archive = new(content, ZipArchiveMode.Create))
        {
            void Add(string name, byte[] bytes)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(bytes);
            }

            Add("report.tex", Encoding.UTF8.GetBytes(renderer.Render(ReportOf(sheet))));
            foreach ((int k, Figure figure) in renderer.Figures.Index())
            {
                Add(renderer.FileOf(k), FigureFiles.Bytes(figure, FigureFormat.Pdf));
            }
        }

        return new(content.ToArray());
    }
}
