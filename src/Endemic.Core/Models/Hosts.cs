using Endemic.Algebra;

namespace Endemic.Models;

/// <summary>Tells the infected members of a population from what they shed.</summary>
internal static class Hosts
{
    /// <summary>For each infected state, the uninfected one that its members came from, or −1: shed pathogen is nobody's loss.</summary>
    public static int[] Origins(Dynamics dynamics, bool[] infected)
    {
        int[][] donors = Donors(dynamics);
        int[] origin = Array.ConvertAll(infected, _ => -1);
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (int state in dynamics.Indices(i => infected[i] && origin[i] < 0))
            {
                int[] sources = Array.FindAll(donors[state], i => i != state && (!infected[i] || origin[i] >= 0));
                if (sources.Length > 0)
                {
                    (origin[state], changed) = (infected[sources[0]] ? origin[sources[0]] : sources[0], true);
                }
            }
        }

        return origin;
    }

    /// <summary>For each state, those that lose what it gains, in ascending order.</summary>
    public static int[][] Donors(Dynamics dynamics) => Array.ConvertAll(
        dynamics.Processes,
        terms => terms.Where(term => term.IsGain).SelectMany(gain => Donors(dynamics, gain)).Distinct().Order().ToArray());

    /// <summary>
    /// The states with a loss that a gain equals, or of which it is one of several shares that together do not exceed it.
    /// </summary>
    public static IEnumerable<int> Donors(Dynamics dynamics, RateTerm gain) => Infection.Sources(dynamics, gain).Where(loss =>
    {
        Expr Excess() => Expr.Add(dynamics.Shapes[gain.Shape].Select(found => found.Term)
            .Where(other => other.IsGain && Infection.IsShareOf(other, loss.Term))
            .Append(loss.Term).Select(term => dynamics.Ring.ToExpr(term.Weight)));
        return gain.Weight.Equals(-loss.Term.Weight) || dynamics.Values[Excess()].Sign <= 0;
    }).Select(loss => loss.State);
}
