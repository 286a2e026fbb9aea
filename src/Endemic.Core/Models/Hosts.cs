using Endemic.Algebra;

namespace Endemic.Models;

/// <summary>Tells the infected members of a population from what they shed.</summary>
internal static class Hosts
{
    /// <summary>For each infected state, the uninfected one that its members came from, or −1: shed pathogen is nobody's loss.</summary>
    public static int[] Origins(Dynamics dynamics, bool[] infected)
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

    /// <summary>Whether one state gains what another loses.</summary>
    public static bool Moves(Dynamics dynamics, int from, int to) => Array.Exists(dynamics.Processes[to], gain => gain.IsGain && Moves(dynamics, from, gain));

    /// <summary>Whether a gain equals one of a state's losses, or is one of several shares that together do not exceed it.</summary>
    public static bool Moves(Dynamics dynamics, int from, RateTerm gain) => Array.Exists(dynamics.Processes[from], loss =>
    {
        Expr Excess() => Expr.Add(dynamics.Processes.SelectMany(terms => terms).Where(other => other.IsGain && Infection.IsShareOf(other, loss))
            .Append(loss).Select(term => dynamics.Ring.ToExpr(term.Weight)));
        return !loss.IsGain && Infection.IsShareOf(gain, loss) && (gain.Weight.Equals(-loss.Weight) || dynamics.Values[Excess()].Sign <= 0);
    });
}
