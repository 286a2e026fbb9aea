using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Typesetting;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class ExportVerb() : Verb(
    "export",
    new("Write the model in another form.", "Tulis model dalam bentuk lain."),
    CommonOptions.Model,
    [To, CommonOptions.Scenario, CommonOptions.Set, CommonOptions.Infected])
{
    private static readonly VerbOption To = new("--to", "epi|latex", new(
        "The form; epi shows how the file was read.", "Bentuknya; epi menunjukkan cara berkas dibaca."));

    public override ExitStatus Run(Invocation invocation)
    {
        Func<Model, string> write = invocation.Text(To) switch
        {
            "epi" or null => EpiWriter.Write,
            "latex" => LatexModel.Write,
            _ => throw invocation.Invalid(To, new Localized("epi or latex", "epi atau latex")),
        };
        string text = write(invocation.LoadModel());
        invocation.Write(output => output.Write(text));
        return ExitStatus.Done;
    }
}
