using Endemic.Reports.Plots;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>The file of <c>--plot</c>.</summary>
internal sealed class PlotFile(Invocation invocation, string path, FigureFormat format)
{
    public static VerbOption Option { get; } = new("--plot", "FILE", new(
        "Also draw a figure, as .svg, .png or .pdf.", "Buat juga gambar, sebagai .svg, .png, atau .pdf."));

    public static VerbOption Log { get; } =
        new("--log", null, new("Use a logarithmic scale in the figure.", "Pakai skala logaritmik pada gambar."));

    /// <summary>Null if no figure is asked for. The name is checked at once, before any long computation.</summary>
    /// <param name="dependents">Options that mean nothing without a figure.</param>
    public static PlotFile? Of(Invocation invocation, params VerbOption[] dependents)
    {
        if (invocation.Text(Option) is not string path)
        {
            return Array.Find(dependents, invocation.Has) is { } idle
                ? throw new BadInputException(new($"{idle.Name} needs --plot FILE.", $"{idle.Name} memerlukan --plot FILE."))
                : null;
        }

        FigureFormat format = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".svg" => FigureFormat.Svg,
            ".png" => FigureFormat.Png,
            ".pdf" => FigureFormat.Pdf,
            _ => throw invocation.Invalid(
                Option, new("a name that ends in .svg, .png or .pdf", "nama yang berakhiran .svg, .png, atau .pdf")),
        };
        _ = invocation.Beside(path);
        return new(invocation, path, format);
    }

    public void Write(Figure figure) => invocation.WriteFile(path, FigureFiles.Bytes(figure, format));
}
