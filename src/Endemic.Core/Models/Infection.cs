using Endemic.Algebra;

namespace Endemic.Models;

/// <summary>Which states are infected.</summary>
internal sealed record Infection(bool[] States, bool IsInferred)
{
    /// <summary>How surely a gain is a transmission, the surest first.</summary>
    private enum Likeness
    {
        AllOfAnOutsideLoss,
        ShareOfAnOutsideLoss,
        ShapedLikeAnOutsideLoss,
        NeedsAnOutsideState,
        NotLinear,
        None,
    }

    public bool Any => Array.IndexOf(States, true) >= 0;

    public static Infection Of(Dynamics dynamics)
    {
        if (dynamics.Model.Infected is { } declared)
        {
            return new(dynamics.Mask(i => declared.Contains(dynamics.Names[i])), false);
        }

        // A source of infection whose rate is 0 spoils the siphon in symbols, but not in numbers.
        bool[] states = FromSiphons(dynamics) ?? FromSiphons(dynamics.Numeric) ?? FromTransfers(dynamics);
        return new(
            dynamics.Mask(i => states[i] || IsLatent(dynamics, i, states)
                || dynamics.Model.NewInfections.Any(given => given.Name == dynamics.Names[i])), true);
    }

    /// <summary>The states that lose a term of the same shape as this gain.</summary>
    public static int[] Losers(Dynamics dynamics, RateTerm gain) =>
        [.. dynamics.Shapes[gain.Shape].Where(found => !found.Term.IsGain).Select(found => found.State).Distinct()];

    /// <summary>The losses of which a gain is all or a share.</summary>
    public static IEnumerable<PlacedTerm> Sources(Dynamics dynamics, RateTerm gain) =>
        dynamics.Shapes[gain.Shape].Where(found => !found.Term.IsGain && IsShareOf(gain, found.Term));

    /// <summary>Whether a gain is all or a share of a loss: the same shape, and a coefficient made from the loss's.</summary>
    public static bool IsShareOf(RateTerm gain, RateTerm loss) => gain.Shape.Equals(loss.Shape)
        && (gain.Weight.Equals(-loss.Weight) || (-loss.Coefficient).Terms().Any(part => part.Names() is var names
            && (names.Count > 0 || gain.Weight.IsConstant) && names.TrueForAll(gain.Coefficient.Mentions)));

    public EquilibriumKind KindOf(Real[] state) =>
        Enumerable.Range(0, state.Length).All(i => !States[i] || state[i].IsZero) ? EquilibriumKind.DiseaseFree : EquilibriumKind.Endemic;

    // The minimal siphons that are fed most surely by transmission; then, with those at zero, any others that are fed so.
    private static bool[]? FromSiphons(Dynamics dynamics)
    {
        bool[] infected = dynamics.Mask(_ => false);
        Likeness wanted = Likeness.None;
        while (true)
        {
            List<bool[]> siphons = Siphons.MinimalBeyond(dynamics, infected);
            bool first = wanted == Likeness.None;
            for (Likeness likeness = 0; first && wanted == Likeness.None && likeness < Likeness.None; likeness++)
            {
                wanted = siphons.Exists(siphon => IsFed(dynamics, siphon, infected, likeness)) ? likeness : wanted;
            }

            List<bool[]> fed = siphons.FindAll(siphon => wanted != Likeness.None && IsFed(dynamics, siphon, infected, wanted)
                && (first || dynamics.Indices(i => siphon[i] && !infected[i]).All(i => CanBeInfected(dynamics, i, siphon))));
            if (fed.Count == 0)
            {
                return first ? null : infected;
            }

            // What feeds on the infected alone, as immune cells do, is not infected itself.
            bool[] all = dynamics.Mask(i => fed.Exists(siphon => siphon[i]));
            List<bool[]> primary = fed.FindAll(siphon => IsFed(dynamics, all, dynamics.Mask(i => infected[i] || !siphon[i]), wanted));
            infected = primary.Count == 0 ? all : dynamics.Mask(i => primary.Exists(siphon => siphon[i]));
        }
    }

    // A state that holds the newly infected for a fixed time, and then hands them to an infected state.
    private static bool IsLatent(Dynamics dynamics, int state, bool[] infected) =>
        dynamics.Lags.Length > 0 && Array.Exists(dynamics.Processes[state], loss =>
            Array.Exists(dynamics.Processes[state], gain => dynamics.Undoes(loss, gain)) && !loss.Form.Mentions(dynamics.Names[state])
            && dynamics.Shapes[loss.Shape].Any(found => found.Term.IsGain && infected[found.State]));

    private static bool IsFed(Dynamics dynamics, bool[] siphon, bool[] known, Likeness atLeast) =>
        dynamics.Indices(i => siphon[i] && !known[i])
            .Any(i => Array.Exists(dynamics.Processes[i], term => Rate(dynamics, term, siphon) <= atLeast && !IsReturn(dynamics, i, term)));

    // Those who left the state a delay ago and now come back, as after a fixed infectious period.
    private static bool IsReturn(Dynamics dynamics, int state, RateTerm gain) =>
        gain.IsDelayed
            && Array.Exists(dynamics.Processes[state], loss =>
                loss is { IsGain: false, IsDelayed: false } && dynamics.ShapeAtRest(loss).Equals(dynamics.ShapeAtRest(gain)));

    // Not a counter of cases, which loses nothing, nor a class such as the aware, which contact fills but which is itself susceptible.
    private static bool CanBeInfected(Dynamics dynamics, int state, bool[] siphon) =>
        Array.Exists(dynamics.Processes[state], term => !term.IsGain)
        && !Array.Exists(dynamics.Processes[state], loss => !loss.IsGain && !loss.IsLinear
            && dynamics.Vanishes(loss.Form, dynamics.Mask(i => siphon[i] && i != state))
            && dynamics.Indices(i => siphon[i] && i != state)
                .Any(i => Array.Exists(dynamics.Processes[i], gain => gain.IsGain && IsShareOf(gain, loss))));

    private static Likeness Rate(Dynamics dynamics, RateTerm term, bool[] siphon)
    {
        if (!term.IsGain || term.IsLinear)
        {
            return Likeness.None;
        }

        int[] losers = Array.FindAll(Losers(dynamics, term), i => !siphon[i]);
        RateTerm[] losses = [.. Sources(dynamics, term).Where(loss => !siphon[loss.State]).Select(loss => loss.Term)];
        RationalFunction Gained() =>
            RationalFunction.Sum(dynamics.Shapes[term.Shape].Where(found => found.Term.IsGain).Select(found => found.Term.Weight));

        // Whoever is infected arrives whole, whereas a predator gains only a share of its prey.
        return Array.Exists(losses, loss => term.Weight.Equals(-loss.Weight) || (Gained() + loss.Weight).IsZero)
            ? Likeness.AllOfAnOutsideLoss
            : losses.Length > 0 ? Likeness.ShareOfAnOutsideLoss
            : losers.Length > 0 ? Likeness.ShapedLikeAnOutsideLoss
            : dynamics.Vanishes(term.Form, dynamics.Mask(i => !siphon[i])) ? Likeness.NeedsAnOutsideState
            : Likeness.NotLinear;
    }

    // With infection from outside no state stays zero. Take those that contact fills, and those with whom the contact is made.
    private static bool[] FromTransfers(Dynamics dynamics)
    {
        bool[] infected = dynamics.Mask(_ => false);
        for (int state = 0; state < dynamics.Count; state++)
        {
            foreach (RateTerm gain in dynamics.Processes[state].Where(term => term.IsGain && !term.IsLinear))
            {
                int[] losers = Losers(dynamics, gain);
                int[] contacts =
                    dynamics.Indices(i => Array.IndexOf(losers, i) < 0 && dynamics.Vanishes(gain.Form, dynamics.Mask(j => j == i)));
                if (losers.Length > 0 && contacts.Length > 0)
                {
                    Array.ForEach([state, .. contacts], i => infected[i] = true);
                }
            }
        }

        return infected;
    }
}
