using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Formats.Scripts;

/// <summary>For R with deSolve.</summary>
internal sealed class RScript(Model model) : Script(model, "R", Reserved)
{
    private const string Reserved = "if else repeat while function for next break TRUE FALSE NULL Inf NaN NA NA_integer_ NA_real_ NA_character_ in pi "
        + "y parms rates past history state times stops result lag index";

    public override string Write() => Lines(
        Introduction("#"),
        ["library(deSolve)", ""],
        Parameters((name, value) => $"{name} <- {value}", "#"),
        ["", $"history <- function(t) c({Histories})", "rates <- function(t, y, parms) {"],
        Lags.Length == 0
            ? []
            : [$"  past <- function(lag, index) if (lag == 0) y[[index]] else if (t - lag <= {Start}) history(t - lag)[[index]] else lagvalue(t - lag, index)"],
        Model.States.Select((state, i) => $"  {Name(state.Name)} <- y[[{i + 1}]]"),
        Model.Definitions.Select(definition => $"  {Name(definition.Name)} <- {Code(definition.Body)}"),
        ["  list(c(", string.Join(",\n", Model.States.Select(state => $"    {Code(state.Rate)}")), "  ))", "}"],
        [$$"""

            # An event that changes nothing makes the solver stop wherever the rates switch.
            times <- seq({{Start}}, {{End}}, length.out = 201)
            stops <- sort(unique(c({{Constants(Stops)}})))
            stops <- stops[stops > {{Start}} & stops < {{End}}]
            result <- {{(Lags.Length == 0 ? "lsoda" : "dede")}}(c({{Initials}}), sort(unique(c(times, stops))), rates, NULL, rtol = 1e-10, atol = 1e-12, hmax = {{LongestStep}}, maxsteps = 1e6,
              {{(Lags.Length == 0 ? "" : "control = list(mxhist = 1e6), ")}}events = if (length(stops) > 0) list(func = function(t, y, parms) y, time = stops))
            cat("{{Header}}\n")
            write.table(result[result[, 1] %in% times, ], sep = ",", row.names = FALSE, col.names = FALSE)
            """]);

    protected override string Delay(int state, string lag) => $"past({lag}, {state + 1})";

    protected override string Spell(Function function) => function switch
    {
        Function.And => "&&",
        Function.Or => "||",
        _ => function.Spelling,
    };

    protected override string Apply(Function function, string[] x) =>
        function == Function.If ? $"(if ({x[0]}) {x[1]} else {x[2]})" : base.Apply(function, x);
}
