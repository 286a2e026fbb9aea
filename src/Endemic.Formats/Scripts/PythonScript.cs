using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Formats.Scripts;

/// <summary>For SciPy, which has no solver for delays: they are handled by the method of steps.</summary>
internal sealed class PythonScript(Model model) : Script(model, "Python", Reserved)
{
    private const string Reserved = "False None True and as assert async await break class continue def del elif else except finally for from global if import in is "
        + "lambda nonlocal not or pass raise return try while with yield np bisect solve_ivp rates past pieces edges start end state lags piece left right time "
        + "values y min max abs len print sorted map repr float zip SystemExit";

    protected override string PowerSign => "**";

    public override string Write() => Lines(
        ["import bisect", "import numpy as np", "from scipy.integrate import solve_ivp", ""],
        Introduction("#"),
        Parameters((name, value) => $"{name} = {value}", "#"),
        [
            $"start, end = {Start}, {End}",
            "",
            "",
            "def rates(t, y):",
            $"    {string.Join(", ", Model.States.Select(state => Name(state.Name)))}, = y",
        ],
        Model.Definitions.Select(definition => $"    {Name(definition.Name)} = {Code(definition.Body)}"),
        ["    return [", .. Model.States.Select(state => $"        {Code(state.Rate)},"), "    ]"],
        [$$"""


            def past(t):
                if t < start or not pieces:
                    return [{{Histories}}]
                return pieces[min(bisect.bisect_right(edges, t), len(pieces)) - 1](t)


            # The run is cut wherever the rates switch, and into pieces no longer than the shortest delay.
            lags = [time for time in [{{Constants(Lags)}}] if time > 0]
            edges = [start, end, {{Constants(Stops)}}] + ([*np.arange(start, end, min(lags))] if lags else [])
            edges = sorted({time for time in edges if start <= time <= end})
            pieces, state = [], [{{Initials}}]
            for left, right in zip(edges, edges[1:]):
                piece = solve_ivp(rates, (left, right), state, "LSODA", dense_output=True, rtol=1e-10, atol=1e-12, max_step={{LongestStep}})
                if not piece.success:
                    raise SystemExit(piece.message)
                pieces.append(piece.sol)
                state = piece.y[:, -1]

            print("{{Header}}")
            for time in np.linspace(start, end, 201):
                print(",".join(repr(float(values)) for values in [time, *past(time)]))
            """]);

    protected override string Delay(int state, string lag) => $"(past(t - {lag}) if {lag} > 0 else y)[{state}]";

    protected override string Spell(Function function) => function switch
    {
        Function.Asin or Function.Acos or Function.Atan => "np.arc" + function.Spelling[1..],
        Function.Min or Function.Max or Function.Abs or > Function.If => function.Spelling,
        _ => "np." + function.Spelling,
    };

    protected override string Apply(Function function, string[] x) =>
        function == Function.If ? $"({x[1]} if {x[0]} else {x[2]})" : base.Apply(function, x);
}
