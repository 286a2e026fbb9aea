using System.Text.Json.Nodes;
using Endemic.Algebra;
using Endemic.Claims;
using Endemic.Derivations;
using Endemic.Language;
using Endemic.Models;
using Endemic.Tests.Cli;
using Endemic.Tests.Conformance;

namespace Endemic.Tests.Claims;

public class ClaimTests
{
    // R0 = b·L/(m·(g + m)) = 4, S* = (g + m)/b = 5 and I* = m·(R0 − 1)/b = 3.
    private const string Sir =
        "time: 0..50; S' = L - b*S*I - m*S; I' = b*S*I - (g + m)*I; L = 2; b = 0.1; m = 0.1; g = 0.4; S(0) = 19; I(0) = 1\n";

    public static TheoryData<string> WithClaims => new(
        Fixture.All.Where(fixture => fixture.Notes("same as").Length == 0 && fixture.Answers?["claims"] is not null)
            .Select(fixture => fixture.File));

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 25)];

    [Theory]
    [MemberData(nameof(WithClaims))]
    public void VerdictsMatchTheReferenceAndNoneRestsOnSamples(string file)
    {
        Fixture fixture = new(file);
        JsonArray got = fixture.Run("check", "base", "--json").Expect(1).Json()["claims"]!.AsArray();
        Assert.Equal(
            fixture.Answers!["claims"]!.AsArray().Select(claim => (string?)claim!["verdict"]),
            got.Select(claim => (string?)claim!["verdict"]));
        Assert.DoesNotContain("samples", got.Select(claim => (string?)claim!["basis"]));
        foreach (string command in got.Select(claim => (string?)claim!["command"]).OfType<string>().Distinct())
        {
            Outcome.Of([command.Split(' ')[1], Repository.PathOf(file), .. command.Split(' ')
                .SkipWhile(word => !word.StartsWith("--", StringComparison.Ordinal))]).Expect();
        }
    }

    [Theory]
    [InlineData("R0 = b*L/(m*g + m^2)", "Holds Proof")]
    [InlineData("R0 = sqrt(b*L/(m*(g + m)))", "Equivalent Proof")]
    [InlineData("R0 = 1 + b*L/m - g - m", "Equivalent Proof")]
    [InlineData("R0 = b*L/(m*(g + m)) + 1e-12", "Fails Counterexample")]
    [InlineData("R0 = 4.0", "Holds Value")]
    [InlineData("R0 = 4.1", "Fails Value")]
    [InlineData("R0 > 4", "Fails Value")]
    [InlineData("R0 >= 4", "Holds Value")]
    [InlineData("R0 < b*L/m^2", "Holds Proof")]
    [InlineData("endemic.S = disease_free.S/R0", "Holds Proof")]
    [InlineData("endemic.S < L/m", "Holds Proof")]
    [InlineData("endemic.I = m*(R0 - 1)/b", "Holds Proof")]
    [InlineData("endemic.I = 3", "Holds Value")]
    [InlineData("threshold(b) = m*(g + m)/L", "Holds Proof")]
    [InlineData("threshold(b) = 0.025", "Holds Value")]
    [InlineData("disease_free.eigenvalue = -m", "Holds Proof")]
    [InlineData("disease_free.eigenvalue = -g", "Fails Counterexample")]
    [InlineData("disease_free.eigenvalue = 1.5", "Holds Value")]
    [InlineData("endemic.eigenvalue = -0.20", "Fails Value")]
    [InlineData("jacobian(S, I) = -b*S", "Holds Proof")]
    [InlineData("jacobian(I, I) = 0", "Fails Value")]
    [InlineData("endemic exists when R0 > 1", "Holds Proof")]
    [InlineData("endemic exists when R0 >= 1", "Fails Counterexample")]
    [InlineData("endemic exists when R0 > 0.9999", "Fails Counterexample")]
    [InlineData("disease_free is stable when R0 < 1.0001", "Fails Counterexample")]
    [InlineData("disease_free is stable when b*L < m*g", "Holds Proof")]
    [InlineData("endemic is stable", "Holds Proof")]
    [InlineData("I(0.001) = 1.0014", "Holds Value")]
    [InlineData("max(S) <= 19 + L/m", "Holds Samples")]
    [InlineData("endemic.S > 100*L/m when R0 < 1", "Undecided Samples")]
    public void EachFormIsJudged(string claim, string expected)
    {
        Judgement found = Judge(Sir + "claim: " + claim);
        Assert.Equal(expected, $"{found.Ruling} {found.Basis}");
    }

    [Theory]
    [InlineData("endemic is stable", nameof(Ruling.Fails))]
    [InlineData("endemic is stable when R0 > 1", nameof(Ruling.Holds))]
    public void InAScenarioTheEndemicStateMustExist(string claim, string expected) =>
        Assert.Equal(expected, Judge($"{Sir}[low]\nb = 0.001\nclaim: {claim}").Ruling.ToString());

    [Fact]
    public void SpellingsOfAnExponentialAreOneThing() => Assert.Equal(
        Basis.Proof,
        Judge("I' = b*exp(-m*T - d*T)*(1 - I)*I - g*I; b = 3; m = 0.1; d = 0.1; T = 1; g = 1\nclaim: R0 = b/(g*exp(T*(d + m)))").Basis);

    [Theory]
    [InlineData("endemic.I = (b*L + m*(g + m))/(b*(g + m))", nameof(SlipKind.WrongSign))]
    [InlineData("endemic.I = (b*L - (g + m))/(b*(g + m))", nameof(SlipKind.MissingFactor))]
    [InlineData("endemic.S = L*(g + m)/b", nameof(SlipKind.ExtraFactor))]
    [InlineData("jacobian(S, S) = -b*I", nameof(SlipKind.MissingTerm))]
    public void ASingleSlipIsNamed(string claim, string kind) => Assert.Equal(kind, Judge(Sir + "claim: " + claim).Slip?.Kind.ToString());

    [Theory]
    [MemberData(nameof(Seeds))]
    public void OneChangedSignOrFactorIsCaught(int seed)
    {
        Random random = new(seed);
        Model model = RandomModels.Of(seed);
        Derivation derivation = new(new(model));
        Expr[]? endemic = derivation.Faces.Where(face => face.Kind == EquilibriumKind.Endemic)
            .SelectMany(face => face.Forms).ToArray() is [{ Root: null } form]
            ? derivation.Written(form)?.States
            : null;
        int state = random.Next(model.States.Count);
        (Quantity subject, Expr truth) = endemic is not null && seed % 3 > 0 && derivation.Laws.Length == 0
            ? ((Quantity)new AtEquilibrium(EquilibriumKind.Endemic, model.States[state].Name), derivation.Glossary.WriteOut(endemic[state]))
            : derivation.Laws.Length > 0 ? (new JacobianEntry("S", "S"), derivation.Dynamics.Jacobian[0][0])
            : (new R0Quantity(), derivation.Glossary.WriteOut(derivation.R0!.Formula!));
        Expr[] terms =
            [.. truth.Parts().OfType<Sum>().SelectMany(sum => sum.Operands).Where(term => term is not Number).DefaultIfEmpty(truth)];
        Expr place = terms[random.Next(terms.Length)];
        Expr wrong = truth.Replace(part => part.Equals(place) ? place * (seed % 2 == 0 ? -1 : new Symbol("gamma")) : null);
        Judgement Of(Expr formula) => new Referee(model).Judge(new(1, "", null, new Compares(subject, Function.Equal, formula)));
        Assert.Equal((Ruling.Holds, Basis.Proof), (Of(truth).Ruling, Of(truth).Basis));
        Assert.Equal(Ruling.Fails, Of(wrong).Ruling);
    }

    private static Judgement Judge(string text)
    {
        Model model = EpiReader.Parse(text);
        return Review.Of(model.Claims, scenario => scenario is null ? model : EpiReader.WithScenario(model, scenario))[0].Judgement;
    }
}
