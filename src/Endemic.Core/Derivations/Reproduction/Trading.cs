using Endemic.Algebra;

namespace Endemic.Derivations;

/// <summary>Rewrites a function in terms of reproduction numbers, by trading a parameter for each.</summary>
internal static class Trading
{
    private const long Budget = 30_000;

    /// <summary>A bracket whose sign cannot be seen is as hard to read as this many names.</summary>
    private const int ObscureBracket = 14;

    /// <summary>The plainest of the equal functions; on a tie, the one with the reproduction number.</summary>
    public static RationalFunction Best(RationalFunction function, IReadOnlyList<Component> components, Notation notation, Region domain)
    {
        foreach (Component component in components.Where(component => component.Power is not null))
        {
            RationalFunction excess = RationalFunction.Variable(component.Variable) - 1, before = function;
            Region above = domain.Where(excess);
            int Cost(RationalFunction candidate) => notation.Length(candidate)
                + ObscureBracket * candidate.Factors.Count(factor => above.Sign(factor.Base.Factored) is null);
            RationalFunction Trade(RationalFunction part) => component.Exchanges.Where(exchange => part.Has(exchange.Parameter))
                .Select(exchange => Work.Within(Budget / 10, () => part.Substitute(exchange.Parameter, exchange.Value)))
                .OfType<RationalFunction>()
                .Where(traded => traded.TermCount <= 2 * part.TermCount + 2).Append(part).OrderBy(Cost).First();

            // Each bracket may need its own parameter.
            RationalFunction ByBracket() => before.Factors.Where(factor => factor.Base.Terms.Count > 2 || factor.Base.CommonSign == 0)
                .Aggregate(
                    before, (product, factor) => product * (Trade(factor.Base.Factored) / factor.Base.Factored).Pow(factor.Exponent));
            function = Work.Within(Budget, () => Trade(before)) ?? before;
            RationalFunction whole = function;
            function = Work.Within(Budget, () => Trade(ByBracket()) is var other && Cost(other) < Cost(whole) ? other : null) ?? whole;
        }

        return function;
    }
}
