using System.Xml.Linq;
using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Formats.Sbml;

/// <summary>Writes SBML Level 3 Version 2: each state is a species with a rate rule.</summary>
internal static class SbmlWriter
{
    private static readonly XNamespace Core = "http://www.sbml.org/sbml/level3/version2/core",
        MathMl = "http://www.w3.org/1998/Math/MathML";

    public static string Write(Model model)
    {
        if (!model.Time.Start.IsZero || model.States.Any(state => state.History is not null))
        {
            throw Refusals.CannotExpress("SBML", new("a start other than 0, or a history", "waktu awal selain 0, atau riwayat"));
        }

        Derivations.Glossary names = new(model);
        string compartment = names.Reserve("population").Name;
        HashSet<string> assigned = [.. model.Events.SelectMany(happening => happening.Assignments).Select(change => change.Name)];
        Symbol?[] counters = [.. model.Events.Select(happening => happening.Trigger == Trigger.Every ? names.Reserve("last_time") : null)];
        XAttribute? Value(string attribute, Expr? value) =>
            value is Number number && Rationals.ToDecimalText(number.Value) is string text ? new(attribute, text) : null;
        XElement? Start(string name, Expr? value) => value is null || Value("value", value) is not null
            ? null
            : Element("initialAssignment", new XAttribute("symbol", name), Math(value));
        XElement Parameter(string name, string? description, bool isConstant, Expr? value = null) =>
            Element(
                "parameter", new XAttribute("id", name), Name(description), Value("value", value), new XAttribute("constant", isConstant));
        XElement sbml = Element("sbml", new XAttribute("level", 3), new XAttribute("version", 2), Element(
            "model",
            Name(model.Title),
            Element("annotation", Annotation(model)),
            List("listOfCompartments",
            [
                Element("compartment", new XAttribute("id", compartment), new XAttribute("size", 1), new XAttribute("constant", true)),
            ]),
            List("listOfSpecies", model.States.Select(state => Element(
                "species",
                new XAttribute("id", state.Name),
                Name(state.Description),
                new XAttribute("compartment", compartment),
                Value("initialAmount", state.Initial),
                new XAttribute("hasOnlySubstanceUnits", true),
                new XAttribute("boundaryCondition", false),
                new XAttribute("constant", false)))),
            List("listOfParameters", [
                .. model.Parameters.Select(parameter =>
                    Parameter(parameter.Name, parameter.Description, !assigned.Contains(parameter.Name), parameter.Value)),
                .. model.Definitions.Select(definition => Parameter(definition.Name, definition.Description, false)),
                .. counters.OfType<Symbol>().Select(counter => Parameter(counter.Name, null, false, 0))]),
            List("listOfInitialAssignments", [
                .. model.States.Select(state => Start(state.Name, state.Initial)),
                .. model.Parameters.Select(parameter => Start(parameter.Name, parameter.Value))]),
            List("listOfRules", [
                .. model.Definitions.Select(definition =>
                    Element("assignmentRule", new XAttribute("variable", definition.Name), Math(definition.Body))),
                .. model.States.Select(state => Element("rateRule", new XAttribute("variable", state.Name), Math(state.Rate)))]),
            List("listOfEvents", model.Events.Zip(counters, Event))));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{sbml.ToString().ReplaceLineEndings("\n")}\n";
    }

    private static XElement Element(string name, params object?[] content) => new(Core + name, content);

    private static XElement? List(string name, IEnumerable<XElement?> items) =>
        items.OfType<XElement>().ToArray() is [_, ..] all ? Element(name, all) : null;

    private static XAttribute? Name(string? text) =>
        text is null ? null : new("name", string.Concat(text.Where(System.Xml.XmlConvert.IsXmlChar)));

    private static XElement Annotation(Model model) => new(
        SbmlReader.Ours + "model",
        model.Time.End is Fraction end ? new XAttribute("end", Rationals.ToDouble(end)) : null,
        model.Time.Unit is string unit ? new XAttribute("unit", unit) : null,
        model.Infected?.Select(state => new XElement(SbmlReader.Ours + "infected", new XAttribute("state", state))),
        model.NewInfections.Select(line =>
            new XElement(SbmlReader.Ours + "new", new XAttribute("state", line.Name), line.Value.ToString())),
        model.Assumptions.Select(assumption => new XElement(SbmlReader.Ours + "assume", assumption.ToString())));

    private static XElement Event(ModelEvent happening, Symbol? last)
    {
        Expr due = last is null ? happening.Argument : last + happening.Argument;
        return Element(
            "event",
            new XAttribute("useValuesFromTriggerTime", happening.UsesTriggerValues),
            Element(
                "trigger",
                new XAttribute("initialValue", happening is { Trigger: Trigger.When, FiresAtStart: false }),
                new XAttribute("persistent", !happening.IsFleeting),
                Math(happening.Trigger == Trigger.When ? MathReader.Truth(due) : Expr.Apply(Function.GreaterOrEqual, Symbol.Time, due))),
            List("listOfEventAssignments", happening.Assignments.Concat(last is null ? [] : [new(last.Name, due)])
                .Select(change => Element("eventAssignment", new XAttribute("variable", change.Name), Math(change.Value)))));
    }

    private static XElement Math(Expr expr) => new(MathMl + "math", Content(expr));

    private static XElement Apply(string name, IEnumerable<Expr> operands) =>
        new(MathMl + "apply", new XElement(MathMl + name), operands.Select(Content));

    private static XElement Special(string name) =>
        new(MathMl
            + "csymbol",
        new XAttribute("encoding", "text"),
        new XAttribute("definitionURL", "http://www.sbml.org/sbml/symbols/" + name),
        name);

    private static XElement Content(Expr expr) => expr switch
    {
        Number number when Rationals.ToDecimalText(number.Value) is string text => text.Split('e') is [var digits, var exponent]
            ? new(MathMl + "cn", new XAttribute("type", "e-notation"), digits, new XElement(MathMl + "sep"), exponent)
            : new(MathMl + "cn", text),
        Number number => Apply("divide", [new Fraction(number.Value.Numerator), new Fraction(number.Value.Denominator)]),
        Symbol symbol => symbol.Equals(Symbol.Time) ? Special("time") : new(MathMl + "ci", symbol.Name),
        Sum => Apply("plus", expr.Operands),
        Product or Power when expr.AsQuotient() is (var above, { IsOne: false } below) => Apply("divide", [above, below]),
        Product => Apply("times", expr.Operands),
        Power => Apply("power", expr.Operands),
        Delayed => new(MathMl + "apply", Special("delay"), expr.Operands.Select(Content)),
        Call { Function: Function.Pi } => new(MathMl + "pi"),
        Call { Function: Function.Mod, Operands: [var a, var b] } => Content(a - b * Expr.Apply(Function.Floor, a / b)),
        Call { Function: Function.If, Operands: [var condition, var then, var otherwise] } => new(
            MathMl + "piecewise",
            new XElement(MathMl + "piece", Content(then), Content(MathReader.Truth(condition))),
            new XElement(MathMl + "otherwise", Content(otherwise))),
        _ => Apply(
            ((Call)expr).Function switch
            {
                Function.Log => "ln",
                (Function.Asin or Function.Acos or Function.Atan) and var inverse => "arc" + inverse.Spelling[1..],
                var function => function.IsComparison ? MathReader.NameOf(function) : function.Spelling,
            },
            expr.Operands),
    };
}
