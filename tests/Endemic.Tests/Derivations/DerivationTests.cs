using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Derivations;
using Endemic.Language;
using Endemic.Models;
using Endemic.Stability;
using Endemic.Tests.Cli;

namespace Endemic.Tests.Derivations;

public class DerivationTests
{
    public static TheoryData<string> Papers =>
        ["cholera", "scabies-animals", "scabies-people", "schistosomiasis", "toxoplasmosis", "tuberculosis"];

    [Theory]
    [MemberData(nameof(Papers))]
    public void TheThresholdTheoremIsProvedForEveryDelay(string paper) => Assert.Contains(
        Example(paper).Cases,
        found => found is { Kind: EquilibriumKind.DiseaseFree, Theorem: { Conclusion: Conclusion.Threshold, ForEveryDelay: true } });

    [Theory]
    [InlineData("toxoplasmosis")]
    [InlineData("scabies-people")]
    [InlineData("seir")]
    public void TheEndemicStateIsProvedStable(string example)
    {
        Derivation derivation = Example(example);
        StabilityCase endemic = derivation.Cases.Single(found => found.Kind == EquilibriumKind.Endemic);
        Assert.True(endemic.Theorem is { Conclusion: Conclusion.Stable, ForEveryDelay: true });
        Assert.True(derivation.ExistenceOf(endemic.Form!)!.IsAboveThreshold);
    }

    [Theory]
    [InlineData("cholera")]
    [InlineData("scabies-animals")]
    [InlineData("schistosomiasis")]
    public void MoreEffortProvesMore(string example) => Assert.Equal(
        "stable",
        (string?)Outcome.Of("analyze", example, "--steps", "--json").Expect()
            .Json()["stability"]!.AsArray()[^1]!["theorem"]?["conclusion"]);

    [Theory]
    [MemberData(nameof(Papers))]
    public void EveryStepIsPrintedInBothFormsAndLanguages(string paper)
    {
        Assert.Contains("Routh", Outcome.Of("analyze", paper, "--steps").Expect().Output);
        Assert.Contains("matriks Jacobi", Outcome.Of("analyze", paper, "--steps", "--lang", "id").Expect().Output);
        Assert.NotNull(Outcome.Of("analyze", paper, "--steps", "--json").Expect().Json()["jacobian"]);
    }

    // About I = 0.8 the equation is x' = −0.4·x(t − τ): roots ±0.4i at τ = π/0.8, moving right.
    [Fact]
    public void ACriticalDelayIsFoundEvenFromNoDelay()
    {
        Derivation derivation = Of("I' = 0.5*I*(1 - I(t - tau)) - 0.1*I; tau = 0");
        StabilityCase endemic = derivation.Cases.Single(found => found.Kind == EquilibriumKind.Endemic);
        Crossing crossing = Assert.Single(DelayVerdict.Of(derivation, endemic, endemic.Present[0])!.Crossings!);
        Assert.Equal(Math.PI / 0.8, crossing.Delay, 1e-12);
        Assert.Equal((0.4, 1), (Math.Round(crossing.Frequency, 12), crossing.Direction));
        Assert.False(endemic.Theorem!.ForEveryDelay);
    }

    // λ² + 0.1λ + 1 + 0.5e^(−λτ): ω⁴ − 1.99ω² + 0.75 has two positive roots, the larger destabilising and the smaller stabilising.
    [Fact]
    public void StabilitySwitchesHaveOppositeDirections()
    {
        List<Crossing> crossings = new QuasiPolynomial<Real>([1, Real.One / 10, 1], [Real.One / 2]).Crossings()!;
        double half = Math.Sqrt(1.99 * 1.99 - 3) / 2;
        Assert.Equal([1, -1], crossings.Select(crossing => crossing.Direction));
        Assert.Equal([0.995 + half, 0.995 - half], crossings.Select(crossing => crossing.Frequency * crossing.Frequency), (a, b) =>
            Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void ADelayInTheRatesHasNoCriticalValueByFormula()
    {
        Derivation derivation = Of("I' = 2*exp(-tau)*I*(1 - I(t - tau)) - 0.1*I; tau = 1");
        StabilityCase endemic = derivation.Cases.Single(found => found.Kind == EquilibriumKind.Endemic);
        Assert.Null(DelayVerdict.Of(derivation, endemic, endemic.Present[0])!.Crossings);
    }

    [Theory]
    [InlineData("S' = L - b*S*I - m*S; I' = b*S*I - (m + d)*I; L = 2; b = 1; m = 0.1; d = 1", "L/m")]
    [InlineData("S' = L - b*S*I - m*S; I' = b*S*I - d*I; L = 2; b = 1; m = 0.1; d = 1", "L/min(m, d)")]
    [InlineData("N = S + I; S' = r*N - c*N*S - b*S*I; I' = b*S*I - c*N*I - d*I; r = 2; b = 1; c = 0.1; d = 1", "r/c")]
    [InlineData("S' = r*S - b*S*I; I' = b*S*I - d*I; r = 2; b = 1; d = 1", null)]
    public void TotalsAreBounded(string text, string? bound) => Assert.Equal(bound, Of(text).Populations[0].Bound?.ToString());

    [Fact]
    public void TheTermThatDrainsAStateIsNamed()
    {
        Positivity found = Of("S' = 1 - b*S*I - S; I' = b*S*I - I - h; b = 3; h = 0.1").Positivity;
        Assert.Equal([null, "-h"], found.Boundaries.Select(boundary => boundary.Drain?.ToString()));
        Assert.False(found.IsProved);
    }

    [Fact]
    public void StatesThatFeedNothingBackCanBeDropped()
    {
        Analysis analysis = Example("toxoplasmosis").Analysis;
        Assert.Equal(["R_h", "R_c"], Feedback.Droppable(analysis.Dynamics, analysis.Infection).Select(i => analysis.Dynamics.Names[i]));
    }

    // The model's own R0 is the square of the next-generation one here, so the two must not be confused.
    [Fact]
    public void AModelsOwnR0KeepsItsName() =>
        Assert.Equal("R_ng", Of("H' = R0*(1 - H)*V - H; V' = (1 - V)*H - V; R0 = 4").R0!.Single!.Name.Name);

    private static Derivation Of(string text) => new(new(EpiReader.Parse(text)));

    private static Derivation Example(string name) => Of(Repository.Read($"examples/{name}.epi"));
}
