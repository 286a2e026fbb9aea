using Endemic.Formats.Sbml;
using Endemic.Formats.Scripts;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Typesetting;

namespace Endemic.Cli.Shell;

internal static class ModelForms
{
    /// <summary>Null if there is no such form.</summary>
    public static Func<Model, string>? Writer(string form) => form switch
    {
        "epi" => EpiWriter.Write,
        "latex" => LatexModel.Write,
        "sbml" => SbmlWriter.Write,
        "matlab" or "octave" => model => new MatlabScript(model).Write(),
        "python" => model => new PythonScript(model).Write(),
        "r" => model => new RScript(model).Write(),
        "xpp" => model => new XppScript(model).Write(),
        _ => null,
    };

    public static string OfFile(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".tex" => "latex",
        ".xml" or ".sbml" => "sbml",
        ".m" => "matlab",
        ".py" => "python",
        ".r" => "r",
        ".ode" => "xpp",
        _ => "epi",
    };
}
