using Endemic.Analyses;
using Endemic.Cli.Shell;
using Endemic.Derivations;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Plots;
using Endemic.Reports.Writing;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class AnalyzeVerb() : Verb(
    "analyze",
    new("Find the equilibria, R0 and stability.", "Tentukan titik ekuilibrium, R0, dan kestabilan."),
    CommonOptions.Model,
    [Steps, PlotFile.Option, Picture, .. CommonOptions.OfModel])
{
    private static readonly VerbOption Steps =
        new("--steps", null, new("Show every step of the working.", "Tampilkan setiap langkah perhitungan."));

    private static readonly VerbOption Picture =
        new("--figure", "eigenvalues|elasticities|diagram", new("What --plot draws.", "Apa yang digambar oleh --plot."));

    private enum Subject
    {
        Eigenvalues,
        Elasticities,
        Diagram,
    }

    public override string[] Examples => ["sir", "seir --set beta=0.3 --steps"];

    public override ExitStatus Run(Invocation invocation)
    {
        PlotFile? plot = PlotFile.Of(invocation, Picture);
        Subject subject = invocation.Choice(Picture, Subject.Eigenvalues);
        Derivation derivation = new(new Analysis(invocation.LoadModel(), cancellation: invocation.Cancellation))
        {
            IsThorough = invocation.Has(Steps),
        };
        Wording wording = new(invocation.Locale);
        plot?.Write(Draw(subject, derivation, wording));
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

    private static Figure Draw(Subject subject, Derivation derivation, Wording wording) => subject switch
    {
        Subject.Diagram => new Diagram(derivation.Analysis.Model, derivation.Analysis.Infection, wording.Locale),
        Subject.Elasticities => (Figure?)AnalysisFigures.Elasticities(derivation, wording.Locale),
        _ => AnalysisFigures.Eigenvalues(derivation.Analysis, wording),
    } ?? throw new BadInputException(new(
        "This model has nothing to draw in that figure; 'analyze' without --plot shows why.",
        "Tidak ada yang dapat digambar untuk model ini; 'analyze' tanpa --plot menunjukkan sebabnya."));
}
