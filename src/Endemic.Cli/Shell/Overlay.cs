using Endemic.Analyses;
using Endemic.Language;
using Endemic.Models;
using Endemic.Simulation;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>The runs that <c>simulate</c> is asked for: one, one for each of a list of values, or one for each of some scenarios.</summary>
internal static class Overlay
{
    private const int MostRuns = 32;

    public static VerbOption Vary { get; } = new("--vary", "tau=0,1,2", new(
        "Run once for each value of a parameter or an initial value.", "Jalankan sekali untuk setiap nilai parameter atau nilai awal."));

    public static VerbOption Scenarios { get; } = new("--scenarios", "A,B|all", new(
        "Run once for each of these scenarios.", "Jalankan sekali untuk setiap skenario ini."));

    public static List<Run> Runs(Invocation invocation, Selection selection, Func<Model, SimulationOptions> options)
    {
        Run Of(Model model, Assignment? setting = null) => new(model, options(model), setting, invocation.Cancellation);
        if (invocation.Items(Scenarios) is string[] names)
        {
            return invocation.Has(Vary) || invocation.Has(CommonOptions.Scenario)
                ? throw new BadInputException(new(
                    "--scenarios cannot go with --vary or --scenario.", "--scenarios tidak dapat dipakai bersama --vary atau --scenario."))
                : [
                    .. (names is ["all"]
                        ? selection.Written.Scenarios.Select(scenario => scenario.Name).DefaultIfEmpty("base")
                        : names).Select(name => Of(selection.Under(name))),
                ];
        }

        Model chosen = selection.Model;
        if (invocation.Text(Vary) is not string text)
        {
            return [Of(chosen)];
        }

        Variation variation = Variation.Parse(text, chosen);
        return variation.Count is null or > MostRuns
            ? throw invocation.Invalid(Vary, new($"a list of at most {MostRuns} values", $"daftar berisi paling banyak {MostRuns} nilai"))
            : [.. Enumerable.Range(0, (int)variation.Count).Select(k => Algebra.Rationals.FromDouble(variation[k]))
                .Select(value => Of(variation.Apply(chosen, value), new(variation.Name, value)))];
    }
}
