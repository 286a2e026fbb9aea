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
        int[] origin = Hosts.Origins(dynamics, infected);
        Func<Expr, Expr> healthy = dynamics.Zeroing(i => infected[i]);
        Expr Initial(int i) => dynamics.Model.States[i].Initial is Expr given ? dynamics.Expand(given)
            : Array.IndexOf(origin, i) >= 0 ? guess(i)
            : Expr.Zero;
        return new()
        {
            Parameters = dynamics.Model.Parameters,
            Infected = [],
            States = [.. dynamics.Indices(i => !infected[i]).Select(i => new State(
                dynamics.Names[i],
                healthy(dynamics.AtRest[i]),
                Expr.Add([Initial(i), .. dynamics.Indices(j => origin[j] == i).Select(Initial)])))],
        };
    }
}
