using System.Text.RegularExpressions;
using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Claims;
using Endemic.Language;
using Endemic.Models;
using Endemic.Tests.Conformance;

namespace Endemic.Tests;

/// <summary>Units, names and the order of lines are the modeller's choice, and must change no verdict.</summary>
public class InvarianceTests
{
    private static readonly (int Time, int Size)[] Exponents = [(6, 0), (-6, 0), (0, 6), (0, -6), (6, -6), (-6, 6)];

    public static TheoryData<string> Files =>
        new(Fixture.All.Select(fixture => fixture.File).Where(file => !Regex.IsMatch(file, "trouble|typed")));

    public static TheoryData<int> Seeds => new(Enumerable.Range(0, 60));

    [Theory]
    [MemberData(nameof(Files))]
    public void InTheReferenceModels(string file)
    {
        Model model = EpiReader.Parse(Repository.Read(file));
        Assert.All(Enumerable.Range(0, Exponents.Length), seed =>
            AssertSame(model.Scenarios.ElementAtOrDefault(seed - 1) is { } scenario ? model.With(scenario) : model, seed));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void InRandomModels(int seed) => AssertSame(RandomModels.Of(seed, delays: seed % 5 == 0), seed);

    [Theory]
    [InlineData("tuberculosis")]
    [InlineData("toxoplasmosis")]
    [InlineData("scabies-people")]
    public void InClaims(string example)
    {
        static IEnumerable<Ruling> Rulings(Model model) =>
            Review.Of(model.Claims, new Selection(model, null, []).Under).Select(found => found.Judgement.Ruling);
        Model model = EpiReader.Parse(Repository.Read($"examples/{example}.epi"));
        Assert.Equal(Rulings(model), Rulings(Retyped(model, seed: 1)));
    }

    private static void AssertSame(Model model, int seed)
    {
        (int time, int size) = Exponents[seed % Exponents.Length];
        Analysis before = new(model), after = new(Retyped(Rescaled(model, Rationals.PowerOfTen(time), Rationals.PowerOfTen(size)), seed));
        int[] places = Array.ConvertAll(before.Dynamics.Names, name => after.Dynamics.IndexOf(NewName(model, name)));
        static string Verdict(Equilibrium found) => $"{found.Kind} {found.Stability.Verdict} {found.Stability.Evidence}";

        Assert.Equal(before.Infection.States, places.Select(i => after.Infection.States[i]));
        Assert.Equal(
            (before.R0.Obstacle, before.Set.Gap, before.Equilibria.Count), (after.R0.Obstacle, after.Set.Gap, after.Equilibria.Count));
        Assert.True(!before.R0.Exists || Math.Abs(before.R0.Value - after.R0.Value) <= 1e-9 * before.R0.Value);
        Assert.All(before.Equilibria, found =>
            Assert.Equal(Verdict(found), Verdict(Assert.Single(after.Equilibria, other => places.Index().All(place =>
                Math.Abs(other.State[place.Item].ToDouble() / Math.Pow(10, size) - found.State[place.Index].ToDouble())
                    <= 1e-7 * found.State[place.Index].ToDouble())))));
    }

    // With X = size·x and T = t/pace, dX/dT = pace·size·f(X/size), and each lag is divided by the pace.
    private static Model Rescaled(Model model, Fraction pace, Fraction size)
    {
        Func<Expr, Expr> expand = model.Expander();
        Expr InNewUnits(Expr expr) => expand(expr).Replace(part => part switch
        {
            Delayed delayed => Expr.Delay(delayed.Target, delayed.Lag / pace) / size,
            Symbol symbol when model.States.Any(state => state.Name == symbol.Name) => part / size,
            _ => part.Equals(Symbol.Time) ? part * pace : null,
        });
        Expr Rate(Expr rate) => Expr.Add(rate.Terms().Select(term => pace * size * InNewUnits(term)));
        return new()
        {
            States =
            [
                .. model.States.Select(state =>
                    new State(state.Name, Rate(state.Rate), state.Initial is null ? null : size * expand(state.Initial))),
            ],
            Parameters = model.Parameters,
            Time = new(model.Time.Start / pace),
            Infected = model.Infected,
            NewInfections = [.. model.NewInfections.Select(line => line with { Value = Rate(line.Value) })],
        };
    }

    // The names are given in reverse alphabetical order. Claims keep their order, so that they can be compared.
    private static string NewName(Model model, string name) =>
        model.States.Any(state => state.Name == name)
            ? $"Zz{model.States.Count(state => string.CompareOrdinal(state.Name, name) > 0)}"
            : name;

    private static Model Retyped(Model model, int seed)
    {
        string[] lines = Regex.Replace(EpiWriter.Write(model), @"\b[A-Za-z]\w*", word => NewName(model, word.Value)).Split('\n');
        new Random(seed).Shuffle(lines.AsSpan(0, lines.TakeWhile(line => !Regex.IsMatch(line, @"^(\[|claim:)")).Count()));
        return EpiReader.Parse(string.Join('\n', lines));
    }
}
