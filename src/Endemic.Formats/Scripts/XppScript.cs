using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Formats.Scripts;

/// <summary>For XPPAUT, whose names ignore case and have at most nine letters. It writes output.dat, with no header.</summary>
internal sealed class XppScript(Model model) : Script(model, "XPPAUT", Reserved, longest: 9)
{
    private const string Reserved = "t pi sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log log10 sqrt abs heav sign flr ceil mod max min if then else "
        + "delay ran normal besselj bessely besseli erf erfc not sum of shift del_shft ishift hom_bcs lgamma poisson set start end arg1 arg2 arg3 arg4 arg5 arg6 "
        + "arg7 arg8 arg9 mouse_x mouse_y done int nxxqq";

    private const int LongestLine = 1000;

    public override string Write()
    {
        Func<Expr, Expr> expand = Model.Expander();
        Func<Expr, Expr> fix = Traversal.Substituter(Model.ParameterValues());
        string Numeral(Expr value) => Code(Rationals.FromDouble(fix(expand(value)).Evaluate()));
        if (Model.States.Any(state => state.History is not null))
        {
            throw Refusals.CannotExpress("XPPAUT", new("a history", "riwayat"));
        }

        // Its adaptive methods neither stop at switches nor suit delays.
        double span = Rationals.ToDouble(Model.Time.End!.Value - Model.Time.Start);
        int substeps = Lags.Length + Stops.Length > 0 || Model.States.Any(state => expand(state.Rate).Mentions(Symbol.Time.Name))
            ? 1000
            : 1;
        string solver = substeps > 1 ? "meth=rungekutta" : "meth=cvode, tol=1e-10, atol=1e-12";
        string text = Lines(
            Introduction("#").Skip(1),
            Model.Parameters.Select(parameter => $"par {Name(parameter.Name)}={Numeral(parameter.Value)}"),
            Model.Definitions.Select(definition => $"{Name(definition.Name)}={Code(definition.Body)}"),
            Model.States.Select(state => $"{Name(state.Name)}'={Code(state.Rate)}"),
            Model.States.Select(state => $"{Name(state.Name)}(0)={Numeral(state.Initial!)}"),
            [
                $"@ t0={Start}, total={Numeral(Rationals.FromDouble(span))}, dt={Numeral(Rationals.FromDouble(span / 200 / substeps))}, nout={substeps}, {solver}, bound=1e300",
                .. Lags.Length == 0 ? [] : (string[])[$"@ delay={Numeral(2 * Expr.Add(Lags) + 1)}"],
                "done",
            ]);
        return text.Split('\n').All(line => line.Length <= LongestLine) ? text
            : throw Refusals.CannotExpress(
                "XPPAUT", new($"an equation of more than {LongestLine} characters", $"persamaan lebih dari {LongestLine} karakter"));
    }

    protected override string Delay(int state, string lag) =>
        $"(if({lag}>0)then(delay({Name(Model.States[state].Name)},{lag}))else({Name(Model.States[state].Name)}))";

    protected override string Spell(Function function) => function switch
    {
        Function.Log => "ln",
        Function.Floor => "flr",
        Function.And => "&",
        Function.Or => "|",
        _ => function.Spelling,
    };

    protected override string Apply(Function function, string[] x) =>
        function == Function.If ? $"(if({x[0]})then({x[1]})else({x[2]}))" : base.Apply(function, x);
}
