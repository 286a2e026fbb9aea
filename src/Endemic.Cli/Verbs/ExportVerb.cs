using Endemic.Cli.Shell;
using Endemic.Models;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class ExportVerb() : Verb(
    "export",
    new("Write the model in another form.", "Tulis model dalam bentuk lain."),
    CommonOptions.Model,
    [To, CommonOptions.Scenario, CommonOptions.Set, CommonOptions.Infected])
{
    private static readonly VerbOption To = new("--to", "epi|latex|sbml|matlab|python|r|xpp", new(
        "The form; by default that of the output's extension, or else epi.", "Bentuknya; bawaannya menurut ekstensi keluaran, atau epi."));

    public override string[] Examples => ["sir --to matlab -o model.m"];

    public override ExitStatus Run(Invocation invocation)
    {
        Func<Model, string> write = ModelForms.Writer(invocation.Text(To) ?? ModelForms.OfFile(invocation.Text(CommonOptions.Output)))
            ?? throw invocation.Invalid(
                To, new Localized("epi, latex, sbml, matlab, python, r or xpp", "epi, latex, sbml, matlab, python, r, atau xpp"));
        string text = write(invocation.LoadModel());
        invocation.Write(output => output.Write(text));
        return ExitStatus.Done;
    }
}
