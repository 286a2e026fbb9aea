using System.Xml.Linq;
using Endemic.Algebra;
using Endemic.Language;
using Endemic.Models;

namespace Endemic.Formats.Sbml;

/// <summary>Reads SBML Level 2 and 3 core. What it cannot honour it refuses by name.</summary>
internal static class SbmlReader
{
    /// <summary>SBML has no time span.</summary>
    private const int DefaultEnd = 100;

    /// <summary>The annotation in which an exported model keeps what SBML has no place for.</summary>
    public static XNamespace Ours { get; } = "urn:endemic:annotation:1";

    public static bool IsXml(string text) => text.AsSpan().TrimStart().StartsWith('<');

    public static Model Read(string text, string origin)
    {
        SbmlDocument document = new(text, origin);
        Quantities quantities = new(document);
        Dictionary<string, Expr> aliases = [];
        foreach (string id in quantities.Ids.Where(quantities.HasValue))
        {
            aliases[id] = quantities.Amount(id);
            aliases[$"[{id}]"] = aliases[id] / (quantities.Size(id) ?? 1);
        }

        State[] states = [.. quantities.Ids.Where(quantities.IsState).Select(quantities.StateOf)];
        ModelEvent[] events =
            [.. document.Model.Items("listOfEvents").Select(happening => Event(happening, document, quantities)).OfType<ModelEvent>()];

        // This also holds each rate to the limits on size.
        Array.ForEach(states, state => quantities.WrittenOut(state.Rate));
        XElement? ours = document.Model.Child("annotation")?.Element(Ours + "model");
        Model model = new()
        {
            Origin = origin,
            Title = document.Model.Text("name") ?? document.Model.Text("id"),
            Time = new(0, (ours is null ? null : document.Value(ours, "end") as Number)?.Value ?? DefaultEnd, ours?.Text("unit")),
            States = states,
            Parameters = quantities.Parameters,
            Definitions = quantities.Definitions,
            Events = [.. events.Select(happening => WithoutIdleFlags(happening, events, quantities))],
            Aliases = aliases,
        };
        List<Problem> problems = Limits.Excess(model) is { } excess ? [excess] : [];
        new ModelCheck(model, (problem, _, _) => problems.Add(problem)).Run();

        // The other rules of a model file are not SBML's.
        if (problems.Find(problem => problem.Code == Problems.PastALimit) is { } large)
        {
            throw document.Invalid(document.Model, large.Message);
        }

        return ours is null ? model : Annotated(model, ours, document);
    }

    private static Model Annotated(Model model, XElement ours, SbmlDocument document)
    {
        string State(XElement element) =>
            model.Aliases.GetValueOrDefault(document.Required(element, "state")) is Symbol symbol
                && model.States.Any(state => state.Name == symbol.Name)
                ? symbol.Name
                : throw document.Invalid(
                    element, new("The annotation names no state of the model.", "Anotasi ini tidak menyebut kompartemen model."));
        string[] infected = [.. ours.Elements(Ours + "infected").Select(State)];
        return model with
        {
            Infected = infected.Length > 0 ? infected : null,
            NewInfections =
            [
                .. ours.Elements(Ours + "new").Select(line => new Assignment(State(line), EpiReader.ParseExpression(line.Value, model))),
            ],
            Assumptions = [.. ours.Elements(Ours + "assume").Select(line => EpiReader.ParseExpression(line.Value, model))],
        };
    }

    private static ModelEvent? Event(XElement happening, SbmlDocument document, Quantities quantities)
    {
        if (happening.Child("delay")?.Math() is { } delay && !quantities.Math.Read(delay).IsZero)
        {
            throw document.Unsupported(delay, "event delay");
        }

        if (happening.Child("trigger") is not { } trigger || trigger.Math() is not { } condition)
        {
            return null;
        }

        Assignment Change(XElement change) =>
            quantities.Amount(change.Text("variable")!) is Symbol target
                && !quantities.Definitions.Exists(definition => definition.Name == target.Name)
                ? new(target.Name, quantities.Math.Read(change.Math()!) * quantities.Scale(change.Text("variable")!))
                : throw document.Invalid(
                    change,
                    new("An event cannot set what a rule sets.", "Kejadian tidak dapat mengubah besaran yang ditentukan oleh aturan."));
        Assignment[] changes = [.. happening.Items("listOfEventAssignments").Where(change => change.Math() is not null).Select(Change)];
        return changes.Length == 0 ? null : new(Trigger.When, MathReader.Truth(quantities.Math.Read(condition)), changes)
        {
            FiresAtStart = trigger.Flag("initialValue") == false,
            IsFleeting = trigger.Flag("persistent") == false,
            UsesTriggerValues = happening.Flag("useValuesFromTriggerTime") != false,
        };
    }

    // Two of the flags matter only if another event can change what this one reads, and a model file has no way to spell them.
    private static ModelEvent WithoutIdleFlags(ModelEvent happening, ModelEvent[] all, Quantities quantities)
    {
        HashSet<string> changed =
        [
            .. all.Where(other => !ReferenceEquals(other, happening)).SelectMany(other => other.Assignments).Select(change => change.Name),
        ];
        bool IsChanged(Expr read) => quantities.WrittenOut(read).Mentions(changed.Contains);
        return happening with
        {
            IsFleeting = happening.IsFleeting && IsChanged(happening.Argument),
            UsesTriggerValues = happening.UsesTriggerValues && happening.Assignments.Any(change => IsChanged(change.Value)),
        };
    }
}
