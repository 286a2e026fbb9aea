using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Reproduction;

/// <summary>
/// Where the disease-free states form a continuum, one must be chosen: the state that the initial population settles in once its
/// infected members are returned to the susceptible state.
/// </summary>
internal static class HealthyPopulation
{
    /// <summary>The model of the uninfected states alone, starting from that population.</summary>
    /// <param name="guess">The size of a susceptible state that has no initial value; any other state without one starts empty.</param>
    public static Model Of(Dynamics dynamics, Infection infection, Func<int, Expr> guess)
    {
        bool[] infected = infection.States;
        int[] origin = Origins(dynamics, infected);
        Func<Expr, Expr> healthy = dynamics.Zeroing(i => infected[i]);
        Expr Initial(int i) => dynamics.Model.States[i].Initial is Expr given ? dynamics.Expand(given)
            : Array.IndexOf(origin, i) >= 0 ? guess(i)
            : Expr.Zero;
        return new()
        {
            Parameters = dynamics.Model.Parameters,
            Infected = [],
            States = [.. dynamics.Indices(i => !infected[i]).Select(i => new State(
                dynamics.Names[i], healthy(dynamics.AtRest[i]), Expr.Add([Initial(i), .. dynamics.Indices(j => origin[j] == i).Select(Initial)])))],
        };
    }

    // For each infected state, the uninfected one that its members came from, or −1: shed pathogen is nobody's loss.
    private static int[] Origins(Dynamics dynamics, bool[] infected)
    {
        int[] origin = Array.ConvertAll(infected, _ => -1);
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (int state in dynamics.Indices(i => infected[i] && origin[i] < 0))
            {
                int[] sources = dynamics.Indices(i => i != state && (!infected[i] || origin[i] >= 0) && Moves(dynamics, i, state));
                if (sources.Length > 0)
                {
                    (origin[state], changed) = (infected[sources[0]] ? origin[sources[0]] : sources[0], true);
                }
            }
        }

        return origin;
    }

    // A gain that equals a loss, or is one of several shares that together do not exceed it.
    private static bool Moves(Dynamics dynamics, int from, int to) => dynamics.Processes[from].Any(loss =>
    {
        bool IsShare(RateTerm gain) => !loss.IsGain && gain.IsGain && Infection.IsShareOf(gain, loss);
        Expr left = Expr.Add(dynamics.Processes.SelectMany(terms => terms).Where(IsShare).Append(loss).Select(term => dynamics.Ring.ToExpr(term.Weight)));
        return dynamics.Processes[to].Any(gain => IsShare(gain) && (gain.Weight.Equals(-loss.Weight) || dynamics.Values[left].Sign <= 0));
    });
}
