using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>The signs of a polynomial's coefficients on one side of the threshold, the constant one first; null where not proved.</summary>
/// <param name="Side">The sign of R0 − 1, or 0 for all parameter values.</param>
internal sealed record SignPattern(int Side, int?[] Signs)
{
    /// <summary>
    /// The numbers of positive roots that Descartes' rule allows, over all choices for the unknown signs, in ascending order.
    /// </summary>
    public int[] PositiveRoots
    {
        get
        {
            // Each way of choosing ends with some last sign and some number of changes.
            HashSet<(int Last, int Changes)> paths = [(0, 0)];
            foreach (int? sign in Signs)
            {
                int[] choices = sign is int known ? [known] : [-1, 0, 1];
                paths =
                [
                    .. paths.SelectMany(
                        _ => choices, (path, next) => next == 0 ? path : (next, path.Changes + (next * path.Last < 0 ? 1 : 0))),
                ];
            }

            return
            [
                .. Enumerable.Range(0, Signs.Length)
                    .Where(count => paths.Any(path => path.Changes >= count && (path.Changes - count) % 2 == 0)),
            ];
        }
    }
}

/// <summary>When a closed form is an equilibrium.</summary>
/// <param name="Conditions">It is one exactly when all of these are positive. With a root, they are in terms of the root.</param>
/// <param name="Coefficients">Of the root's polynomial, the constant one first; empty if there is no root.</param>
/// <param name="Number">The reproduction number that the patterns are about, or whose excess over 1 is the only condition.</param>
internal sealed record Existence(RationalFunction[] Conditions, RationalFunction[] Coefficients, SignPattern[] Patterns, Component? Number)
{
    /// <summary>There is exactly one such equilibrium when <see cref="Number"/> is above 1, and none when it is below.</summary>
    public bool IsAboveThreshold => Number is not null && (Coefficients.Length == 0 || (Conditions.Length == 0
        && Patterns is [{ Side: 1, PositiveRoots: [1] }, { Side: -1, PositiveRoots: [0] }]));

    public static Existence Of(ClosedForm form, Region domain, IReadOnlyList<Component> components)
    {
        Component[] numbers = [.. components.Where(component => component.Power is not null)];
        RationalFunction[] states = [.. form.NonZeroStates.OrderBy(state => domain.Doubtful(state).TermCount)];
        if (form.Root is { } root)
        {
            return WithRoot(
                Array.ConvertAll(root.Polynomial.CoefficientsIn(root.Variable), part => part.Factored),
                Needed(states, domain),
                domain,
                numbers);
        }

        foreach (Component number in states.All(state => domain.Sign(state) > 0) ? [] : numbers)
        {
            Region above = number.Side(domain, 1), below = number.Side(domain, -1);
            if (Array.TrueForAll(states, state => above.Sign(state) > 0)
                && states.Any(state => below.Sign(state) < 0 || states.Any(other => below.Sign(state / other) < 0)))
            {
                return new([number.Power! - 1], [], [], number);
            }
        }

        return new(Needed(states, domain), [], [], null);
    }

    /// <summary>The part of a region in which the conditions hold.</summary>
    public Region Within(Region region) => Conditions.Aggregate(region, (part, condition) => part.Where(condition));

    private static RationalFunction[] Needed(RationalFunction[] states, Region domain)
    {
        List<RationalFunction> conditions = [];
        Region region = domain;
        foreach (RationalFunction state in states)
        {
            if (Flat(region.Doubtful(state)) is var condition && !condition.Equals(RationalFunction.One) && !conditions.Contains(condition))
            {
                conditions.Add(condition);
                region = region.Where(condition);
            }
        }

        return [.. conditions];
    }

    // The same sign without a denominator.
    private static RationalFunction Flat(RationalFunction function) => RationalFunction.Of(
        function.Coefficient,
        [.. function.Factors.Where(factor => factor.Exponent % 2 != 0).Select(factor => factor with { Exponent = 1 })]);

    private static Existence WithRoot(RationalFunction[] coefficients, RationalFunction[] conditions, Region domain, Component[] numbers)
    {
        // The constant coefficient changes sign at the threshold. Authors write the polynomial so that it is negative above it.
        Component? number = Array.Find(numbers, number => domain.Sign(coefficients[0] / (number.Power! - 1)) is not null);
        int turn = number is null ? domain.Sign(coefficients[^1]) ?? 1 : -domain.Sign(coefficients[0] / (number.Power! - 1))!.Value;
        coefficients = Array.ConvertAll(coefficients, coefficient => coefficient * turn);
        SignPattern Pattern(int side)
        {
            Region region = number?.Side(domain, side) ?? domain;
            return new(side, [.. coefficients.Select((coefficient, k) => k == 0 && side != 0 ? -side : region.Sign(coefficient))]);
        }

        return new(conditions, coefficients, number is null ? [Pattern(0)] : [Pattern(1), Pattern(-1)], number);
    }
}
