using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Equilibria;
using Endemic.Models;
using Endemic.Stability;

namespace Endemic.Derivations;

/// <summary>
/// An analysis in symbols. Each part is derived when it is first asked for, under a budget; past that it is null, and the numbers of the
/// <see cref="Analysis"/> stand alone. It belongs to one thread.
/// </summary>
internal sealed partial class Derivation
{
    private const long Budget = 150_000;
    private readonly Lazy<ReproductionFormula?> r0, r0InShorthand;

    public Derivation(Analysis analysis)
    {
        Analysis = analysis;
        Glossary = new(analysis.Model);
        R0Name = Glossary.Reserve("R0", "R_ng");

        // A parameter of 0 can close a population or make a disease-free state possible. The formulas are then for that case.
        Parameter[] zeros =
        [
            .. analysis.Model.Parameters.Where(parameter =>
                parameter.Value.IsZero && !analysis.Dynamics.Lags.Any(lag => lag.Mentions(parameter.Name))),
        ];
        Fixed = zeros.Length > 0 && (LawsOf(analysis.Dynamics).Length != analysis.Laws.Length || !SameFaces(analysis)) ? zeros : [];
        Fixed = [.. Fixed, .. SpecialValues.Emptying(analysis, Fixed)];
        Dynamics = Fixed.Length == 0 ? analysis.Dynamics : analysis.Dynamics.Fixing(Fixed);
        ConservationLaw[] laws = LawsOf(Dynamics);
        IsGeneric = laws.Length == analysis.Laws.Length;
        Laws = IsGeneric ? laws : analysis.Laws;
        Domain = Admissible.Of(Dynamics);
        Notation = new(Dynamics, Domain, Glossary);
        System = RestSystem.Of(Dynamics, Array.ConvertAll(Laws, law => Named(law, Dynamics.Names)));
        Values = new(name => Glossary[name] is Expr meaning ? Values![meaning]
            : name == R0Name.Name ? R0?.Formula is Expr formula ? Values![formula] : Real.Near(analysis.R0.Value, 1e-12)
            : analysis.Dynamics.Values[name]);
        r0 = new(() => analysis.R0.Exists ? DeriveR0(inShorthand: false) ?? DeriveR0(inShorthand: true) : null);
        r0InShorthand =
            new(() => R0 is null ? null : DeriveR0(inShorthand: true, Array.ConvertAll(R0.Components, component => component.Name)));
    }

    public Analysis Analysis { get; }

    /// <summary>Whether to spend about a second, and not a moment, on proving theorems.</summary>
    public bool IsThorough { get; init; }

    /// <summary>Parameters that the formulas take at their present values, 0 or 1.</summary>
    public Parameter[] Fixed { get; }

    /// <summary>False if a total is conserved only by a coincidence of the values, so that nothing general can be derived.</summary>
    public bool IsGeneric { get; }

    public Dynamics Dynamics { get; }

    public Ring Ring => Dynamics.Ring;

    public ConservationLaw[] Laws { get; }

    /// <summary>The equations of an equilibrium, with names for the conserved totals.</summary>
    public RestSystem System { get; }

    public Linearisation Linearisation =>
        field ??= Laws.Length == 0 && Fixed.Length == 0 ? Analysis.Linearisation : Linearisation.Of(Dynamics, Laws);

    /// <summary>The admissible parameter values, with positive states.</summary>
    public Region Domain { get; }

    public Glossary Glossary { get; }

    public Notation Notation { get; }

    /// <summary>The values of the parameters, R0 and the glossary's names.</summary>
    public ExactPoint Values { get; }

    /// <summary><c>R0</c>, unless the model has taken that name.</summary>
    public Symbol R0Name { get; }

    /// <summary>What a force of infection is called when it is the root of an equilibrium's polynomial.</summary>
    public Symbol ForceName => field ??= Glossary.Reserve("phi", "psi", "Phi");

    /// <summary>The unknown of the characteristic equation.</summary>
    public Symbol Eigenvalue => field ??= Glossary.Reserve("lambda", "s", "z", "zeta");

    /// <summary>The ω of a root iω.</summary>
    public Symbol Frequency => field ??= Glossary.Reserve("omega", "w", "Omega");

    public Positivity Positivity => field ??= Positivity.Of(this);

    public List<Population> Populations => field ??= Population.Of(this);

    public List<StabilityCase> Cases => field ??= StabilityCase.Of(this);

    public List<Elasticity> Elasticities => field ??= Derivations.Elasticities.Of(this);

    public StabilityCase? DiseaseFreeCase => Cases.Find(found => found.Present.Contains(Analysis.Invasion.State));

    public Real ValueOf(int variable) => Values[Ring[variable]];

    /// <summary>Whether a function depends on a parameter through a part that is not rational, such as exp(−mu*tau).</summary>
    public bool Hides(RationalFunction function, string parameter) =>
        function.Has(variable => Glossary.WriteOut(Ring[variable]) is not Symbol and var atom && atom.Mentions(parameter));

    /// <summary>A function as it is best written: in terms of R0, or of its components, where that is plainer.</summary>
    public Expr Write(RationalFunction function) => Notation.Write(Trading.Best(function, R0?.Components ?? [], Notation, Domain));

    /// <summary>A function of a closed form's variables, as it is best written.</summary>
    public Expr Write(RationalFunction function, ClosedForm form) =>
        Notation.Write(form.Kind == EquilibriumKind.DiseaseFree ? function : Trading.Best(function, ComponentsFor(form), Notation, Domain))
            .Substitute(ForceOfInfection.Symbol.Name, ForceName);

    private static bool SameFaces(Analysis analysis) =>
        analysis.Isolated.Select(ZeroAt).All(zero => Siphons.Largest(analysis.Dynamics, zero).AsSpan().SequenceEqual(zero));

    private ConservationLaw[] LawsOf(Dynamics dynamics) =>
        Work.Within(Budget, () =>
            Conservation.Of(dynamics, dynamics.Mask(i => Analysis.Infection.States[Analysis.Dynamics.IndexOf(dynamics.Names[i])])))
            ?? [];

    // A total that is a plain number gets a name, so that formulas show how they depend on it: the model's own, if it has one.
    private ConservationLaw Named(ConservationLaw law, string[] names)
    {
        if (law.Total is not Number { IsZero: false, IsOne: false } total)
        {
            return law;
        }

        Expr sum = law.Sum(names);
        string stem = sum is Symbol alone ? alone.Name
            : Analysis.Model.Definitions
                .FirstOrDefault(definition => Ring.FromWithin(Dynamics.Expand(definition.Body) - sum, 1000).IsZero)?.Name ?? "N";
        return law with { Total = Glossary.Define(Glossary.Reserve(stem + (stem.Contains('_') ? "0" : "_0")), total) };
    }
}
