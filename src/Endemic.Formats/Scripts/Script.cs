using Endemic.Algebra;
using Endemic.Models;
using Endemic.Simulation;
using Endemic.Text;

namespace Endemic.Formats.Scripts;

/// <summary>A model as a program for another tool, which prints the CSV that <c>simulate</c> does.</summary>
internal abstract class Script
{
    private readonly Dictionary<string, string> names = [];
    private readonly Func<Expr, Expr> expand;

    /// <param name="reserved">Words that the language or the program itself uses, separated by spaces.</param>
    /// <param name="longest">If a name may have only so many letters, their case is ignored too.</param>
    protected Script(Model model, string target, string reserved, int? longest = null)
    {
        (Model, expand) = (model, model.Expander());
        Compilation.CompiledModel compiled = Simulator.Compile(model);
        RunPlan plan = new(compiled, new(), null, null);
        if (model.Events.Count > 0 || model.States.Count == 0)
        {
            throw Refusals.CannotExpress(
                target, model.States.Count == 0 ? new("no states", "nol kompartemen") : new Localized("events", "kejadian"));
        }

        (Start, End) = (Digits(plan.Start), Digits(plan.End));
        Lags = [.. compiled.Delays.Select(delay => delay.Lag).Distinct()];
        Expr?[] switches = [.. compiled.TimedSwitches.Select(found => found.Moment)];
        Stops = [.. switches.OfType<Expr>().Distinct()];
        LongestStep = Digits((plan.End - plan.Start) / (switches.Any(moment => moment is null) ? 20_000 : 200));
        HashSet<string> taken = new(reserved.Split(' '), longest is null ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        string[] all =
        [
            .. model.States.Select(state => state.Name),
            .. model.Parameters.Select(parameter => parameter.Name),
            .. model.Definitions.Select(definition => definition.Name),
        ];
        foreach (string name in all.Where(name => name.Length <= (longest ?? 60) && taken.Add(name)).ToArray())
        {
            names[name] = name;
        }

        foreach (string name in all.Except(names.Keys).ToArray())
        {
            names[name] = Enumerable.Range(1, int.MaxValue - 1).Select(k => $"{name[..Math.Min(name.Length, (longest ?? 60) - 4)]}_{k}")
                .First(taken.Add);
        }
    }

    protected Model Model { get; }

    protected string Start { get; }

    protected string End { get; }

    protected Expr[] Lags { get; }

    /// <summary>The times at which the rates switch, which a solver must not step over.</summary>
    protected Expr[] Stops { get; }

    /// <summary>Short where the rates switch at times that could not be listed.</summary>
    protected string LongestStep { get; }

    protected string Header => string.Join(',', Model.States.Select(state => state.Name).Prepend("t"));

    protected virtual string PowerSign => "^";

    public abstract string Write();

    /// <summary>A user's words with nothing that could end a comment or mean something in one.</summary>
    private static string Safe(string? text) =>
        string.Concat((text ?? "").Select(letter => char.IsAsciiLetterOrDigit(letter) || ",()-_".Contains(letter) ? letter : ' ')).Trim();

    protected static string Lines(params IEnumerable<string>[] groups) =>
        string.Concat(groups.SelectMany(group => group).Select(line => line + "\n"));

    protected string Name(string name) => names.GetValueOrDefault(name, name);

    protected IEnumerable<string> Introduction(string mark) =>
    [
        $"{mark} Written by Endemic. It prints the time course as CSV.",
        $"{mark} Model {Safe(Model.Title)}".TrimEnd(),
        .. names.Where(pair => pair.Key != pair.Value).Select(pair => $"{mark} {pair.Key} is called {pair.Value} here."),
        "",
    ];

    protected IEnumerable<string> Parameters(Func<string, string, string> assign, string mark) => Model.Parameters.Select(parameter =>
        assign(Name(parameter.Name), Code(parameter.Value)) + (Safe(parameter.Description) is [_, ..] words ? $"  {mark} {words}" : ""));

    protected string Constants(IEnumerable<Expr> values) => string.Join(", ", values.Select(value => Code(expand(value))));

    protected string Initials =>
        Constants(Model.States.Select(state => state.Initial ?? state.History!.Substitute(Symbol.Time.Name, Model.Time.Start)));

    protected string Histories => Constants(Model.States.Select(state => state.History ?? state.Initial!));

    /// <summary>An expression in the target's syntax, with brackets wherever precedence could differ.</summary>
    protected string Code(Expr expr)
    {
        string Operand(Expr part) => part is Symbol || (part is Number or Call && !part.HasMinus) ? Code(part) : $"({Code(part)})";
        return expr switch
        {
            Number number => Digits(Rationals.ToDouble(number.Value)),
            Symbol symbol => Name(symbol.Name),
            { HasMinus: true } => "-" + (-expr is Sum ? Operand(-expr) : Code(-expr)),
            Sum => string.Concat(
                expr.Operands.Select((term, k) => k == 0 ? Code(term) : term.HasMinus ? " - " + Code(term)[1..] : " + " + Code(term))),
            Product or Power when expr.AsQuotient() is (var above, { IsOne: false } below) =>
                $"{(above is Sum ? Operand(above) : Code(above))}/{Operand(below)}",
            Product => string.Join('*', expr.Operands.Select(Operand)),
            Power power => Operand(power.Base) + PowerSign + Operand(power.Exponent),
            Delayed => expand(expr) is Delayed { Target: Symbol state } delayed
                ? Delay(Model.States.ToList().FindIndex(known => known.Name == state.Name), Operand(delayed.Lag))
                : Operand(expand(expr)),
            Call { Function: Function.Min or Function.Max, Operands.Count: > 2 } call =>
                Code(call.Operands.Aggregate((a, b) => new Call(call.Function, [a, b]))),
            Call { Function: Function.Mod, Operands: [var a, var b] } => Operand(a - b * Expr.Apply(Function.Floor, a / b)),
            Call call when call.Function.IsComparison =>
                $"({Operand(call.Operands[0])} {Spell(call.Function)} {Operand(call.Operands[1])})",
            Call call => Apply(call.Function, [.. call.Operands.Select(call.Function > Function.If ? Operand : (Func<Expr, string>)Code)]),
            _ => "",
        };
    }

    protected abstract string Delay(int state, string lag);

    protected virtual string Spell(Function function) => function.Spelling;

    protected virtual string Apply(Function function, string[] x) => function switch
    {
        Function.Pi => Spell(function),
        Function.And or Function.Or => $"({x[0]} {Spell(function)} {x[1]})",
        Function.Not => $"({x[0]} == 0)",
        _ => $"{Spell(function)}({string.Join(", ", x)})",
    };

    private static string Digits(double value) => value.ToString("R", CultureInfo.InvariantCulture).ToLowerInvariant();
}
