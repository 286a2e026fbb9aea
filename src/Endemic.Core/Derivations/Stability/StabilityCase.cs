using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Models;
using Endemic.Stability;

namespace Endemic.Derivations;

/// <summary>A factor of the characteristic function at the present values.</summary>
internal sealed record NumericFactor(QuasiPolynomial<Real> Function)
{
    /// <summary>Of the factor without its delay; null if a sign in the first column cannot be told.</summary>
    public List<RouthRow<Real>>? Table =>
        Work.Within(500_000, () => RouthTable.Of(Function.WithoutDelay)) is { } rows
            && rows.TrueForAll(row => row.Entries[0].Sign is not null) ? rows : null;
}

/// <summary>The stability of one kind of equilibrium in symbols: a closed form, or a face that has none.</summary>
/// <param name="present">The equilibria of this kind at the present values.</param>
internal sealed class StabilityCase(Derivation derivation, bool[] zero, EquilibriumKind kind, ClosedForm? form, Equilibrium[] present)
{
    private const long Budget = 50_000, ProofBudget = 160_000, ThoroughBudget = 3_000_000;
    private const int LargestNumericBlock = 12;

    private bool triedTheorem, triedFactors;

    public bool[] Zero => zero;

    public EquilibriumKind Kind => kind;

    public ClosedForm? Form => form;

    public Equilibrium[] Present => present;

    /// <summary>
    /// Whether the states are written out in the formulas here. Otherwise they stand for their values at the equilibrium.
    /// </summary>
    public bool IsExplicit => form is { Root: null, IsInShorthand: false, IsShort: true };

    /// <summary>Null if it is too large for symbols, or there is no derivative.</summary>
    public Characteristic? Linear { get => Factors is null ? null : field; private set; }

    /// <summary>Those that can be read off first. Null if it is too large for symbols.</summary>
    public List<CharacteristicFactor>? Factors
    {
        get
        {
            (field, triedFactors) = (triedFactors ? field : Work.Within(Budget, FindFactors), true);
            return field;
        }
    }

    /// <summary>Where the equilibrium exists, or more.</summary>
    public Region Region =>
        field ??= IsExplicit && derivation.ExistenceOf(form!) is { } existence ? existence.Within(derivation.Domain) : derivation.Domain;

    public Theorem? Theorem
    {
        get
        {
            (field, triedTheorem) = (triedTheorem ? field : Prove(derivation.IsThorough ? ThoroughBudget : ProofBudget), true);
            return field;
        }
    }

    /// <summary>Whether it is proved unstable even while there is no infection, so that R0 is never taken at it.</summary>
    public bool IsUnstableWithoutInfection => Linear is { } linear && Work.Within(Budget, () => Theorem.From(
        linear.Factors(
            [
                .. Enumerable.Range(0, linear.Present.Length)
                    .Where(k => !derivation.Analysis.Infection.States[derivation.Linearisation.States[k]]),
            ]),
        Region,
        [])) is { Conclusion: Conclusion.Unstable, ForEveryDelay: true };

    /// <summary>Whether the delays also enter the equations as ordinary parameters, so that the equilibrium moves with them.</summary>
    public bool MovesWithDelay =>
        derivation.Dynamics.Lags.SelectMany(lag => lag.Names()).Any(name => derivation.Dynamics.AtRest.Any(rate => rate.Mentions(name)));

    /// <summary>Each closed form, each face without one, and then any equilibrium that those leave out.</summary>
    public static List<StabilityCase> Of(Derivation derivation)
    {
        List<StabilityCase> cases = [];
        IReadOnlyList<Equilibrium> all = derivation.Analysis.Equilibria;
        foreach (FaceForms face in derivation.Faces)
        {
            Equilibrium[] on = [.. all.Where(found => found.IsIsolated && Derivation.ZeroAt(found).AsSpan().SequenceEqual(face.Zero))];
            cases.AddRange(face.Forms.Select(form =>
                new StabilityCase(derivation, face.Zero, face.Kind, form, Array.FindAll(on, found => derivation.FormOf(found) == form))));
            if (Array.FindAll(on, found => derivation.FormOf(found) is null) is { Length: > 0 } formless)
            {
                cases.Add(new(derivation, face.Zero, face.Kind, null, formless));
            }
        }

        return [.. cases, .. all.Except(cases.SelectMany(known => known.Present))
            .Select(found => new StabilityCase(derivation, Derivation.ZeroAt(found), found.Kind, null, [found]))];
    }

    private Theorem? Prove(long budget)
    {
        if (!derivation.IsGeneric || Array.Exists(present, found => !found.IsIsolated) || derivation.Linearisation.Switches.Length > 0)
        {
            return null;
        }

        Theorem? general = Theorem.Of(derivation, zero, budget);
        return general is { ForEveryDelay: true } || !IsExplicit || Factors is not { } factors ? general
            : Work.Within(budget / 3, () => Theorem.From(factors, Region, [])) is { } direct && (general is null || direct.ForEveryDelay)
                ? direct
            : general;
    }

    /// <summary>The proved sign of each Routh-Hurwitz condition on a factor without its delay, where the equilibrium exists.</summary>
    public int?[] Signs(CharacteristicFactor factor)
    {
        RationalFunction[] monic = factor.Function.WithoutDelay;
        int?[] signs = [.. Hurwitz.Conditions(monic.Length - 1).Select(_ => Theorem?.Conclusion == Conclusion.Stable ? 1 : (int?)null)];
        if (Theorem?.Conclusion != Conclusion.Stable)
        {
            _ = Work.Within(Budget, () => Hurwitz.Signs(monic, Region).Select((sign, k) => signs[k] = sign).ToArray());
        }

        return signs;
    }

    public ExactPoint ValuesAt(Equilibrium equilibrium) => derivation.Values.With(derivation.Dynamics.Names, equilibrium.State);

    /// <summary>The factors that cannot be read off, in exact numbers. One that is very large is left out.</summary>
    public List<NumericFactor> NumericFactors(Equilibrium equilibrium)
    {
        ExactPoint point = ValuesAt(equilibrium);
        Real[] Evaluate(RationalFunction[] polynomial) =>
            Dense.Trim(Array.ConvertAll(polynomial, part => part.Evaluate(variable => point[derivation.Ring[variable]])));
        List<NumericFactor>? known = Factors?.FindAll(factor => factor.Root is null)
            .ConvertAll(factor => new NumericFactor(new(Evaluate(factor.Function.P), Evaluate(factor.Function.Q))));
        if (equilibrium.Linear is not { } linear
            || (known?.TrueForAll(factor => factor.Function.WithoutDelay.All(part => part.HasValue)) ?? false))
        {
            return equilibrium.Linear is null ? [] : known!;
        }

        return [.. linear.BlockIndices().Select(linear.Block)
            .Where(block => block.Total.Length <= LargestNumericBlock && block.Total.Length + block.Delayed.Length > 1)
            .Select(block => Work.Within(
                10 * Budget, () => new NumericFactor(QuasiPolynomials.Of(block) ?? new(Matrix.CharacteristicPolynomial(block.Total), []))))
            .OfType<NumericFactor>()];
    }

    private List<CharacteristicFactor>? FindFactors()
    {
        if (present.Length > 0 && Array.TrueForAll(present, found => found.Linear is null))
        {
            return null;
        }

        try
        {
            Characteristic linear = new(derivation, zero, entry => IsExplicit ? form!.Into(entry) : entry);
            Linear = linear;
            return derivation.IsGeneric
                ? [.. linear.Factors([.. Enumerable.Range(0, linear.Present.Length)]).OrderBy(factor => factor.Root is null)]
                : null;
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }
}
