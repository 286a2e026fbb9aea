using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Formats.Scripts;

/// <summary>For both MATLAB and Octave. They want a script's functions in different places, so it has only anonymous ones.</summary>
internal sealed class MatlabScript(Model model) : Script(model, "MATLAB", Reserved)
{
    private const string Reserved = "break case catch classdef continue do else elseif end end_try_catch end_unwind_protect endfor endfunction endif endswitch "
        + "endwhile for function global if otherwise parfor persistent return spmd switch try until unwind_protect while pi exp log abs floor min max sin cos tan "
        + "asin acos atan sinh cosh tanh y past pick rates history lags edges state pieces piece times values mesh options solver span numel unique linspace "
        + "odeset ode45 ode15s spline ppval fprintf repmat isempty sum zeros feval subsref struct slope wanted curve lag";

    public override string Write()
    {
        Func<Expr, Expr> expand = Model.Expander();
        string[] states = [.. Model.States.Select(state => Name(state.Name))];
        return Lines(
            Introduction("%"),
            Parameters((name, value) => $"{name} = {value};", "%"),
            [
                $"span = [{Start}, {End}];",
                "",
                "pick = @(values, piece) values(piece);",
                $"rates = @(t, past, {string.Join(", ", states)}) [",
            ],
            Model.States.Select(state => $"  ({Code(expand(state.Rate))})"),
            [$$"""
                ];
                history = @(t) [{{Histories}}]';
                state = [{{Initials}}]';

                % The run is cut wherever the rates switch, and into pieces no longer than the shortest delay.
                lags = [{{Constants(Lags)}}];
                lags = lags(lags > 0);
                edges = [span, [{{Constants(Stops)}}]];
                solver = @ode15s;
                if ~isempty(lags)
                  edges = [edges, span(1):min(lags):span(2)];
                  solver = @ode45;
                end
                edges = unique(edges(edges >= span(1) & edges <= span(2)));
                times = linspace(span(1), span(2), 201);
                values = zeros(numel(state), numel(times));
                pieces = {history};
                for piece = 1:numel(edges) - 1
                  past = @(t) feval(pieces{min(sum(edges < t), piece - 1) + 1}, t);
                  slope = @(t, y) rates(t, @(lag) feval(subsref({@() y, @() past(t - lag)}, struct('type', '{}', 'subs', {{"{{"}}1 + (lag > 0){{"}}"}}))), {{string.Join(", ", states.Select((_, i) => $"y({i + 1})"))}});
                  wanted = times >= edges(piece) & times <= edges(piece + 1);
                  mesh = linspace(edges(piece), edges(piece + 1), 2001 - 1960 * ~isempty(lags));
                  options = odeset('RelTol', 1e-9, 'AbsTol', 1e-11, 'MaxStep', {{LongestStep}}, 'InitialSlope', slope(edges(piece), state));
                  [~, y] = solver(slope, mesh, state, options);
                  curve = spline(mesh, y');
                  pieces{piece + 1} = @(t) ppval(curve, t);
                  values(:, wanted) = ppval(curve, times(wanted));
                  state = y(end, :)';
                end

                fprintf('{{Header}}\n');
                fprintf([repmat('%.12g,', 1, numel(state)), '%.12g\n'], [times; values]);
                """]);
    }

    protected override string Delay(int state, string lag) => $"pick(past({lag}), {state + 1})";

    protected override string Spell(Function function) => function switch
    {
        Function.NotEqual => "~=",
        Function.And => "&&",
        Function.Or => "||",
        _ => function.Spelling,
    };

    protected override string Apply(Function function, string[] x) =>
        function == Function.If ? $"pick([({x[2]}), ({x[1]})], 1 + ({x[0]} ~= 0))" : base.Apply(function, x);
}
