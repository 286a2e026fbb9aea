using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Reproduction;

/// <summary>The split of the infected states' rates into new infections and transitions.</summary>
/// <param name="States">The infected states that cause infection, directly or through others.</param>
/// <param name="Rates">The new infections in each of them.</param>
internal sealed record NewInfections(int[] States, Expr[] Rates)
{
    private bool Any => Array.Exists(Rates, rate => !rate.IsZero);

    public static NewInfections Of(Dynamics dynamics, Infection infection)
    {
        bool[] infected = infection.States;
        if (dynamics.Model.NewInfections.Count > 0)
        {
            Expr[] given = Array.ConvertAll(dynamics.Names, name =>
                Expr.Add(dynamics.Model.NewInfections.Where(line => line.Name == name)
                    .Select(line => dynamics.Expand(line.Value).WithoutDelays())));
            bool[] causing = Causing(dynamics, infected, dynamics.Indices(i => infected[i]).Select(i => given[i]));
            int[] states = dynamics.Indices(i => infected[i] && (causing[i] || !given[i].IsZero));
            return new(states, Array.ConvertAll(states, i => LessLeaving(dynamics, i, given[i], states)));
        }

        NewInfections byContact =
            From(dynamics, infected, term => term.Form.Mentions(name => dynamics.IndexOf(name) is int i and >= 0 && !infected[i]));
        if (byContact.Any)
        {
            return byContact;
        }

        // A virion that enters a cell is lost to an infected state, but the cell is lost to an uninfected one.
        bool TakesTheUninfected(RateTerm gain) => Infection.Sources(dynamics, gain).Any(loss => !infected[loss.State]);
        NewInfections nonLinear = From(dynamics, infected, term => !term.IsLinear);
        return !nonLinear.Any
            && From(dynamics, infected, term => !term.IsLinear && TakesTheUninfected(term), mayAbsorb: true) is { Any: true } absorbing
            ? absorbing
            : nonLinear;
    }

    // A line that names a state's gain as it is written has said nothing of those who leave again after a fixed period.
    private static Expr LessLeaving(Dynamics dynamics, int state, Expr given, int[] states)
    {
        RateTerm[] terms = dynamics.Processes[state];
        RateTerm? gain = dynamics.Lags.Length == 0 ? null
            : Array.Find(terms, term => term.IsGain && dynamics.Ring.From(term.Whole.WithoutDelays()).Equals(dynamics.Ring.From(given)));
        RateTerm[] leaving = Array.FindAll(terms, loss => gain is not null && dynamics.Undoes(loss, gain)
            && !dynamics.Shapes[loss.Shape].Any(found => found.Term.IsGain && states.Contains(found.State)));
        return leaving.Length == 0 ? given : RateTerms.Total([given, .. leaving.Select(loss => loss.Whole.WithoutDelays())]);
    }

    private static NewInfections From(Dynamics dynamics, bool[] infected, Func<RateTerm, bool> qualifies, bool mayAbsorb = false)
    {
        IEnumerable<RateTerm> Gains(int state) => dynamics.Processes[state].Where(term => term.IsGain && qualifies(term));
        bool[] causing = Causing(dynamics, infected, dynamics.Indices(i => infected[i]).SelectMany(Gains).Select(term => term.Form));
        int[] states = dynamics.Indices(i => causing[i]);
        return new(states, Array.ConvertAll(states, New));

        // With a fixed period, those infected a delay ago leave again. That takes from F: in V it would keep only R0's side of 1.
        bool IsLeaving(RateTerm loss, int state) => loss.IsDelayed && Gains(state).Any(gain => dynamics.Undoes(loss, gain));

        // A written correction, as in beta*S*I - p*beta*S*I, belongs with its gain.
        Expr New(int state)
        {
            RateTerm[] gains = [.. Gains(state).Where(gain =>
                mayAbsorb
                    || !Infection.Sources(dynamics, gain)
                        .Any(loss => loss.State != state && causing[loss.State] && !IsLeaving(loss.Term, loss.State)))];
            IEnumerable<RateTerm> corrections = dynamics.Processes[state].Where(loss => !loss.IsGain && Array.Exists(gains, gain =>
                gain.Shape.Equals(loss.Shape) && gain.Coefficient.Names() is { Count: > 0 } names
                    && names.TrueForAll(loss.Coefficient.Mentions)));
            IEnumerable<RateTerm> leaving = dynamics.Processes[state].Where(loss => gains.Length > 0 && IsLeaving(loss, state));
            return RateTerms.Total([.. gains.Concat(corrections.Union(leaving)).Select(term => term.Whole.WithoutDelays())]);
        }
    }

    // The infected states that alone keep a transmission going, and those that feed them.
    private static bool[] Causing(Dynamics dynamics, bool[] infected, IEnumerable<Expr> transmissions)
    {
        bool[] causing = dynamics.Mask(_ => false);
        bool[][] allBut = [.. Enumerable.Range(0, dynamics.Count).Select(state => dynamics.Mask(i => infected[i] && i != state))];
        Dictionary<Expr, int[]> known = [];
        int[] StatesIn(Expr factor) => known.GetValueOrDefault(factor) ?? (known[factor] = [.. factor.Names().Select(dynamics.IndexOf)]);
        Queue<Expr> waiting = new(transmissions);
        while (waiting.TryDequeue(out Expr? form))
        {
            foreach (int state in form.Factors().SelectMany(StatesIn))
            {
                if (state >= 0 && infected[state] && !causing[state] && !dynamics.Vanishes(form, allBut[state]))
                {
                    causing[state] = true;
                    Array.ForEach(Array.FindAll(dynamics.Processes[state], term => term.IsGain), term => waiting.Enqueue(term.Form));
                }
            }
        }

        return causing;
    }
}
