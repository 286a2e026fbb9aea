using System.Text.Json.Nodes;
using Endemic.Tests.Cli;

namespace Endemic.Tests.Claims;

/// <summary>Claims on which a plain verdict would mislead.</summary>
public class CautionTests
{
    // The mean of beta gives the threshold, 40/50.02 < 1, although beta = 60 at the start.
    private const string Seasonal =
        "time: 0..5; S' = m - beta*S*I - m*S; I' = beta*S*I - (g + m)*I; beta = b*(1 + cos(6*t)/2); m = 0.02; b = 40; g = 50\n"
        + "S(0) = 0.99; I(0) = 0.01\n";

    private const string Imported =
        "S' = (1 - p)*A - d*S - b*S*I; I' = p*A + b*S*I - g*I; A = 10; d = g = 0.1; b = 0.01; p = 0.1 in 0..1\n";

    // R0 exists only for k > r.
    private const string Growing = "S' = 1 - b*S*B - S; I' = b*S*B - 2*I; B' = I + r*B*(1 - B) - k*B; b = 1; r = 1; k = 2\n";

    // R0 is taken at the larger of K and A.
    private const string Allee = "S' = S*(1 - S/K)*(S/A - 1) - b*S*I; I' = b*S*I - c*I; K = 10; A = 2; b = 0.1; c = 0.5\n";

    // One endemic state has z = 0 and x = 15.
    private const string Immune =
        "x' = 10 - x/10 - x*y/30; y' = x*y/30 - y/2 - y*z; z' = y*z/10 - z/5; infected: y\n";

    // R0 = b·e^(−m·w)/(g + m).
    private const string Latent =
        "S' = m - b*S*I - m*S; I' = b*exp(-m*w)*S(t - w)*I(t - w) - (g + m)*I; b = 0.5; m = 0.01; g = 0.1; w = 5\n";

    private const string Drained = "S' = -b*S*I - S/99; I' = b*S*I - g*I; R' = g*I + S/99; b = 2; g = 1; S(0) = 1; I(0) = R(0) = 0\n";

    [Theory]
    [InlineData(Latent + "claim: threshold(w) = log(b/(g + m))/m", "holds", "")]
    [InlineData(Latent + "claim: R0 < b/(g + m)", "holds", "")]
    [InlineData(Drained + "claim: R0 = b/g", "undecided", "empties")]
    [InlineData(Seasonal + "claim: R0 > 1", "undecided", "For that model the claim holds")]
    [InlineData(Seasonal + "claim: R0 = b/(g + m)", "undecided", "For that model the claim fails")]
    [InlineData(Seasonal + "claim: I(5) < 0.001", "holds", "")]
    [InlineData(Imported + "claim: R0 = b*A/(d*g)", "undecided", "no R0")]
    [InlineData(Imported + "claim: disease_free is stable when b*A < d*g", "undecided", "no disease-free")]
    [InlineData(Growing + "claim: R0 = b/(2*(k - r))", "holds", "where R0 exists")]
    [InlineData(Allee + "claim: R0 = b*K/c", "fails", "several disease-free states")]
    [InlineData(Immune + "claim: endemic.x = 15", "fails", "each of 2 endemic states")]
    public void TheVerdictComesWithItsReason(string model, string verdict, string remark)
    {
        using ScratchFolder scratch = new();
        JsonNode claim = Outcome.Of("check", scratch.Write("m.epi", model), "--json").Json()["claims"]![0]!;
        Assert.Equal(verdict, (string?)claim["verdict"]);
        Assert.Contains(remark, $"{claim["remark"]}");
        Assert.NotEqual("b*A/c", (string?)claim["mended"]);
    }

    [Theory]
    [InlineData(Growing, "holds only where V", true)]
    [InlineData(Latent, "holds only where V", false)]
    [InlineData("S' = m - a*S*I - b*S*J - S; I' = a*S*I - I; J' = b*S*J - J; m = 1; a = 2; b = 3", "only while it is the largest", true)]
    [InlineData(Latent, "only while it is the largest", false)]
    [InlineData("S' = -f; I' = f - f(t - 7); R' = f(t - 7); f = S*I; S(0) = 1; I(0) = R(0) = 0", "only after a fixed period", true)]
    public void AFormulaComesWithItsCondition(string model, string words, bool isNeeded)
    {
        using ScratchFolder scratch = new();
        string text = Outcome.Of("analyze", scratch.Write("m.epi", model), "--steps").Expect().Output.Replace('\n', ' ');
        Assert.Equal(isNeeded, text.Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("R0", true)]
    [InlineData("final(I)", false)]
    public void ASweepSaysWhenItFreezesTheModel(string measure, bool warns)
    {
        using ScratchFolder scratch = new();
        Outcome sweep = Outcome.Of("sweep", scratch.Write("m.epi", Seasonal), "--vary", "b=1,2", "--measure", measure).Expect();
        Assert.Equal(warns, sweep.Error.Contains("frozen", StringComparison.Ordinal));
    }
}
