using Endemic.Algebra;
using Endemic.Bifurcation;
using Endemic.Derivations;
using Endemic.Language;
using Endemic.Models;
using Endemic.Reports.Documents;
using Endemic.Reports.Plots;

namespace Endemic.Reports.Writing;

/// <summary>A report's bifurcation diagrams.</summary>
internal static class BifurcationSection
{
    private const int MostStates = 16;

    /// <summary>A parameter of transmission across its threshold, and a delay past its first critical value.</summary>
    public static IEnumerable<Variation> Suggested(Derivation derivation)
    {
        if (derivation.Analysis.Set.Continua.Count > 0 || derivation.Dynamics.Count > MostStates)
        {
            yield break;
        }

        bool Transmits(string name) => !derivation.Analysis.NextGeneration.F.All(entry => !entry.Mentions(name));
        foreach (Elasticity found in derivation.Elasticities.Where(found => found.Value > 0 && Transmits(found.Parameter)
                && derivation.Analysis.Model.Parameters.First(parameter => parameter.Name == found.Parameter).Range is null
                && derivation.ThresholdsOf(found.Parameter) is [_]).OrderByDescending(found => found.Value).Take(1))
        {
            yield return Beyond(derivation, found.Parameter, derivation.ThresholdsOf(found.Parameter)![0].Value.ToDouble());
        }

        foreach (DelayVerdict verdict in derivation.Cases.SelectMany(found =>
            found.Present.Select(equilibrium => DelayVerdict.Of(derivation, found, equilibrium)))
            .OfType<DelayVerdict>().Where(verdict => verdict is { WithoutDelay: Stability.Verdict.Stable, Lag: Symbol, Crossings: [_, ..] })
            .Take(1))
        {
            yield return Beyond(derivation, ((Symbol)verdict.Lag!).Name, verdict.Crossings![0].Delay);
        }
    }

    /// <summary>A parameter's own range, or else one from 0 that holds its value and its threshold.</summary>
    public static Variation Around(Derivation derivation, Parameter parameter)
    {
        double value = parameter.Value.Evaluate();
        return parameter.Range is { } range ? new(parameter.Name, null, Rationals.ToDouble(range.Low), Rationals.ToDouble(range.High))
            : value <= 0 ? new(parameter.Name, null, 2 * value, value == 0 ? 1 : 0)
            : Suggested(derivation).FirstOrDefault(known => known.Name == parameter.Name)
                ?? Beyond(
                    derivation, parameter.Name, derivation.Analysis.R0.Exists && derivation.ThresholdsOf(parameter.Name) is [.., var last]
                        ? last.Value.ToDouble()
                        : value);
    }

    public static Section Of(Derivation derivation, IEnumerable<Variation> variations, Wording w) =>
        new(w.Say($"Bifurcations", $"Bifurkasi"), [.. variations.SelectMany(variation => Blocks(derivation, variation, w))]);

    public static IEnumerable<Block> Blocks(Derivation derivation, Variation variation, Wording w)
    {
        Symbol name = new(variation.Name);
        try
        {
            BifurcationDiagram diagram = BranchTracer.Trace(derivation.Analysis.Model, variation, derivation.Analysis.Cancellation);
            return
            [
                new Illustration(
                    BifurcationFigures.Diagram(diagram, w.Locale),
                    w.Say($"The equilibria as {name} varies.", $"Titik ekuilibrium saat {name} berubah.")),
                .. new BifurcationText(diagram, w).Blocks(),
            ];
        }
        catch (EndemicException failure)
        {
            return
            [
                new Paragraph(
                    w.Say($"There is no diagram for {name}. {failure.Reason}", $"Tidak ada diagram untuk {name}. {failure.Reason}")),
            ];
        }
    }

    private static Variation Beyond(Derivation derivation, string name, double value) =>
        new(name, null, 0, Rationals.ToDouble(Rationals.Round(Math.Max(2 * value, 1.2 * derivation.Values[name].ToDouble()), 2)));
}
