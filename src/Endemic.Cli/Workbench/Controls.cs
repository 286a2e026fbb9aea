using System.Text.Json.Nodes;
using Endemic.Algebra;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Typesetting;
using Endemic.Text;

namespace Endemic.Cli.Workbench;

/// <summary>What the page needs to mark the text's problems and to offer sliders and scenarios.</summary>
internal static class Controls
{
    public static JsonObject Of(Worksheet sheet)
    {
        Locale locale = sheet.Wording.Locale;
        return new()
        {
            ["diagnostics"] = new JsonArray([.. sheet.Reading.Diagnostics.Select(found => new JsonObject
            {
                ["line"] = found.Line,
                ["column"] = found.Column,
                ["length"] = found.Length,
                ["isError"] = found.Severity == Severity.Error,
                ["text"] = Sentence(found, locale),
                ["lacking"] = found.Problem.Lacking,
            })]),
            ["model"] = sheet.Reading.Model is null ? null : Describe(sheet),
        };
    }

    public static string Sentence(Diagnostic found, Locale locale) =>
        $"{(found.Origin == "--set" ? found.SourceLine + ": " : "")}{found.Message.In(locale)} {found.Help.In(locale)}";

    private static JsonObject Describe(Worksheet sheet)
    {
        Model model = sheet.Unchanged;
        Typesetter typesetter = new(sheet.Wording.Locale);
        JsonObject Control(string name, MathBox label, string? description, ValueRange? range, bool isInitial) => new()
        {
            ["name"] = name,
            ["label"] = $"<math>{MathMl.Write(label)}</math>",
            ["description"] = description,
            ["value"] = sheet.Values[name]?.ToString() ?? "",
            ["number"] = sheet.Values[name] is { } value && value.Names().Count == 0 && double.IsFinite(value.Evaluate()) ? value.Evaluate() : null,
            ["range"] = range is null ? null : new JsonArray(Finite(range.Low), Finite(range.High)),
            ["isInitial"] = isInitial,
        };
        MathBox start = new Brackets(typesetter.Of(model.Time.Start));
        Scenario? chosen = model.Scenarios.FirstOrDefault(scenario => scenario.Name == model.ScenarioName);
        return new()
        {
            ["controls"] = new JsonArray(
            [
                .. model.Parameters.Where(parameter => sheet.Values.ContainsKey(parameter.Name)).Select(parameter =>
                    Control(parameter.Name, typesetter.Name(parameter.Name), parameter.Description, parameter.Range, isInitial: false)),
                .. model.States.Select(state =>
                    Control(sheet.InitialName(state.Name), new Row(typesetter.Name(state.Name), start), state.Description, null, isInitial: true)),
            ]),
            ["states"] = Texts(model.States.Select(state => state.Name)),
            ["scenarios"] = Texts(model.Scenarios.Select(scenario => scenario.Name)),
            ["scenarioLines"] = Texts(chosen is null ? [] : EpiWriter.ScenarioLines(model, chosen).Skip(1)),
            ["end"] = Finite(Views.EndOf(model)),
        };
    }

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private static double Finite(Fraction value) => Math.Clamp(Rationals.ToDouble(value), double.MinValue, double.MaxValue);
}
