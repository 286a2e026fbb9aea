using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Stability;

namespace Endemic.Derivations;

/// <summary>How the stability of an equilibrium depends on the model's one delay, the other parameters being as they are.</summary>
/// <param name="Crossings">Null if they cannot be found by way of P + Q·e^(−λτ).</param>
internal sealed record DelayVerdict(Verdict WithoutDelay, Expr? Lag, List<Crossing>? Crossings)
{
    /// <summary>Null if the model has no delay, or the equilibrium has no derivative or no verdict without delay.</summary>
    public static DelayVerdict? Of(Derivation derivation, StabilityCase found, Equilibrium equilibrium)
    {
        // The delay is set to 1, so that a present value of 0 does not hide which terms it is in.
        Linearisation general = derivation.Analysis.Linearisation;
        LinearSystemAtRest? linear =
            (general with { Delayed = Array.ConvertAll(general.Delayed, term => term with { Lag = 1 }) }).At(equilibrium.Point);
        if (general.Delayed.Length == 0 || linear is null
            || LocalStability.Of(new(linear.Total, linear.Total, [])) is not { Verdict: not Verdict.Marginal } instant)
        {
            return null;
        }

        if (found.MovesWithDelay || general.Delayed is not [var only])
        {
            return new(instant.Verdict, null, null);
        }

        List<Crossing>?[] blocks = [.. linear.BlockIndices().Select(linear.Block).Where(block => block.Delayed.Length > 0)
            .Select(block => Work.Within(500_000, () => QuasiPolynomials.Of(block)?.Crossings()))];
        return new(instant.Verdict, only.Lag, Array.Exists(blocks, block => block is null) ? null
            : [.. blocks.SelectMany(block => block!).OrderBy(crossing => (object)crossing.Delay)]);
    }
}
