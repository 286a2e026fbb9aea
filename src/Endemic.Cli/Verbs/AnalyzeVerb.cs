using Endemic.Analyses;
using Endemic.Cli.Shell;
using Endemic.Derivations;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Writing;

namespace Endemic.Cli.Verbs;

internal sealed class AnalyzeVerb() : Verb(
    "analyze",
    new("Find the equilibria, R0 and stability.", "Tentukan titik ekuilibrium, R0, dan kestabilan."),
    CommonOptions.Model,
    [Steps, .. CommonOptions.OfModel])
{
    private static readonly VerbOption Steps = new("--steps", null, new("Show every step of the working.", "Tampilkan setiap langkah perhitungan."));

    public override ExitStatus Run(Invocation invocation)
    {
        Derivation derivation = new(new Analysis(invocation.LoadModel(), cancellation: invocation.Cancellation))
        {
            IsThorough = invocation.Has(Steps),
        };
        Wording wording = new(invocation.Locale);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => AnalysisJson.Write(json, derivation, wording, invocation.Has(Steps)));
        }
        else
        {
            invocation.Write(new AnalysisDocument(derivation, wording, invocation.Has(Steps)).Whole());
        }

        return ExitStatus.Done;
    }
}
