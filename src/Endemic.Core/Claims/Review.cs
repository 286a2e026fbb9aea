using Endemic.Derivations;
using Endemic.Models;

namespace Endemic.Claims;

/// <param name="Derivation">Explains the names in the judgement's formula.</param>
internal sealed record Reviewed(Judgement Judgement, Func<Derivation> Derivation);

internal static class Review
{
    /// <summary>Judges claims in their order.</summary>
    /// <param name="modelOf">The model for a scenario, or for null the base.</param>
    public static List<Reviewed> Of(IEnumerable<Claim> claims, Func<string?, Model> modelOf, CancellationToken cancellation = default)
    {
        Dictionary<string, Referee> referees = [];
        return [.. claims.Select(claim =>
        {
            if (!referees.TryGetValue(claim.Scenario ?? "", out Referee? referee))
            {
                referees[claim.Scenario ?? ""] = referee = new(modelOf(claim.Scenario), cancellation);
            }

            return new Reviewed(referee.Judge(claim), () => referee.Derivation);
        })];
    }
}
