using Endemic.Models;

namespace Endemic.Language;

/// <summary>A model file, and the changes to it that the user has asked for.</summary>
/// <param name="Settings">Such as beta=0.3. They apply after the scenario.</param>
/// <param name="Infected">Null keeps the file's choice.</param>
internal sealed record Selection(Model Written, string? Scenario, string[] Settings, string[]? Infected = null, Action<Diagnostic>? Warn = null)
{
    public Model Model => field ??= Adjusted(Scenario);

    /// <summary>The file and the changes but for the scenario, as a shell command would give them.</summary>
    public string Arguments => string.Join(' ', ((string[])
    [
        Written.Origin,
        .. Settings.SelectMany(setting => new[] { "--set", setting }),
        .. Infected is null ? [] : new[] { "--infected", string.Join(',', Infected) },
    ]).Select(Quoted));

    /// <summary>The claims of the chosen scenario and the general ones; with no scenario chosen, all.</summary>
    public Claim[] Claims =>
        [.. Written.Claims.Where(claim => Model.ScenarioName is null || claim.Scenario is null || claim.Scenario == Model.ScenarioName)];

    /// <summary>The same changes under another scenario, or for null under none.</summary>
    public Model Under(string? scenario) => scenario == Model.ScenarioName ? Model : Adjusted(scenario);

    private static string Quoted(string word) => word.All(letter => char.IsLetterOrDigit(letter) || "-_./=,:".Contains(letter))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private Model Adjusted(string? scenario)
    {
        Model model = EpiReader.ApplySettings(scenario is null ? Written : EpiReader.WithScenario(Written, scenario), Settings, Warn);
        return Infected is null ? model : EpiReader.WithInfected(model, Infected);
    }
}
