using Endemic.Algebra;

namespace Endemic.Models;

/// <summary>An arrow of the compartment diagram. A null end is the outside world.</summary>
/// <param name="IsShedding">The source makes the gain without losing by it.</param>
internal sealed record Transfer(string? From, string? To, Expr Rate, bool IsShedding = false);

/// <summary>Recovers the flows between states from the equations, by matching each gain with a loss.</summary>
internal static class Transfers
{
    private static readonly Symbol Clock = new("#t");

    /// <param name="write">Writes a coefficient, given the equations that it comes from.</param>
    public static List<Transfer> Of(Model model, Func<Dynamics, Func<RationalFunction, Expr>> write)
    {
        Dynamics dynamics = Dynamics.Of(AsWritten(model));
        Func<RationalFunction, Expr> coefficient = write(dynamics);
        int count = model.States.Count;
        List<Transfer> arrows = [];
        Dictionary<RationalFunction, RationalFunction>[] unspent = [.. dynamics.Processes.Select(terms => terms.Where(term => !term.IsGain)
            .GroupBy(term => term.Shape)
            .ToDictionary(group => group.Key, group => -RationalFunction.Sum(group.Select(term => term.Weight))))];
        for (int to = 0; to < count; to++)
        {
            foreach (RateTerm gain in dynamics.Processes[to].Where(term => term.IsGain))
            {
                int from = Hosts.Donors(dynamics, gain).FirstOrDefault(loser => loser != to, -1);
                int maker = gain.Form.WithoutDelays() is Symbol source && dynamics.IndexOf(source.Name) is int index
                    && index < count && index != to ? index : -1;
                if (from >= 0)
                {
                    unspent[from][gain.Shape] -= gain.Weight;
                }

                arrows.Add(
                    new(from >= 0 ? dynamics.Names[from]
                        : maker >= 0 ? dynamics.Names[maker]
                        : null, dynamics.Names[to], gain.Whole, from < 0 && maker >= 0));
            }
        }

        for (int from = 0; from < count; from++)
        {
            arrows.AddRange(dynamics.Processes[from].Where(term => !term.IsGain && !unspent[from][term.Shape].IsZero)
                .GroupBy(term => term.Shape).Select(group =>
                new Transfer(
                    dynamics.Names[from],
                    null,
                    coefficient(unspent[from][group.Key] * dynamics.Ring.From(group.First().Coefficient) / group.First().Weight)
                        * group.First().Form)));
        }

        return [.. arrows.GroupBy(arrow => arrow with { Rate = Expr.Zero })
            .Select(group => group.Key with { Rate = Expr.Add(group.Select(arrow => arrow.Rate)).Substitute(Clock.Name, Symbol.Time) })];
    }

    // Definitions that vary, such as N or a force of infection, and time itself, pass for states so that they keep their names.
    private static Model AsWritten(Model model)
    {
        Func<Expr, Expr> expand = model.Expander();
        HashSet<string> moving = [Symbol.Time.Name, .. model.States.Select(state => state.Name)];
        bool IsKept(Definition definition) =>
            expand(definition.Body) is var body && body.Mentions(moving.Contains) && body.Terms().All(term => !term.HasMinus);
        Definition[] kept = [.. model.Definitions.Where(IsKept)];
        return model with
        {
            States = [
                .. model.States.Select(state => state with { Rate = state.Rate.Substitute(Symbol.Time.Name, Clock) }),
                .. kept.Select(definition => definition.Name).Append(Clock.Name).Select(name => new State(name, Expr.Zero))],
            Definitions =
            [
                .. model.Definitions.Except(kept)
                    .Select(definition => definition with { Body = definition.Body.Substitute(Symbol.Time.Name, Clock) }),
            ],
        };
    }
}
