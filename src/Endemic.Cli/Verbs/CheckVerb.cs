using Endemic.Claims;
using Endemic.Cli.Shell;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Reports.Json;
using Endemic.Reports.Writing;

namespace Endemic.Cli.Verbs;

internal sealed class CheckVerb() : Verb(
    "check",
    new("Judge the model's claim lines.", "Periksa baris-baris klaim pada model."),
    CommonOptions.Model,
    CommonOptions.OfModel)
{
    public override ExitStatus Run(Invocation invocation)
    {
        Model file = invocation.ReadModel();
        string? only = invocation.Text(CommonOptions.Scenario);
        Model chosen = invocation.Adjust(file, only);
        List<Reviewed> all = Review.Of(
            file.Claims.Where(claim => only is null || claim.Scenario == chosen.ScenarioName),
            scenario => scenario == chosen.ScenarioName ? chosen : invocation.Adjust(file, scenario),
            invocation.Cancellation);
        Wording wording = new(invocation.Locale);
        ClaimsText text = new(all, invocation.Repetition(), wording);
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => ClaimsJson.Write(json, all, text, wording));
        }
        else
        {
            invocation.Write(new Document(wording.Title(chosen), [.. text.Blocks()]));
        }

        return all.Exists(found => found.Judgement.Ruling == Ruling.Fails) ? ExitStatus.ClaimFails : ExitStatus.Done;
    }
}
