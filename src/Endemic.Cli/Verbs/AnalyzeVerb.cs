using Endemic.Analyses;
using Endemic.Cli.Shell;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Writing;

namespace Endemic.Cli.Verbs;

internal sealed class AnalyzeVerb() : Verb(
    "analyze",
    new("Find the equilibria, R0 and stability.", "Tentukan titik ekuilibrium, R0, dan kestabilan."),
    CommonOptions.Model,
    CommonOptions.OfModel)
{
    public override ExitStatus Run(Invocation invocation)
    {
        Analysis analysis = new(invocation.LoadModel(), cancellation: invocation.Cancellation);
        Wording wording = new(invocation.Locale);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => AnalysisJson.Write(json, analysis, wording));
        }
        else
        {
            invocation.Write(AnalysisDocument.Of(analysis, wording));
        }

        return ExitStatus.Done;
    }
}
