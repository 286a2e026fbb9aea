using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Equilibria;
using Endemic.Models;
using Endemic.Reproduction;
using Endemic.Stability;

namespace Endemic.Derivations;

/// <summary>
/// An analysis in symbols. Each part is derived when it is first asked for, under a budget; past that it is null, and the numbers of the
/// <see cref="Analysis"/> stand alone. It belongs to one thread.
/// </summary>
internal sealed class Derivation
{
    private const long Budget = 150_000;
    private const int MostFaces = 12;

    private readonly Dictionary<string, FaceForms> solved = [];
    private readonly Dictionary<ClosedForm, Existence?> existence = [];
    private readonly Dictionary<ClosedForm, WrittenForm?> written = [];
    private readonly Lazy<ReproductionFormula?> r0, r0InShorthand;

    public Derivation(Analysis analysis)
    {
        Analysis = analysis;
        Glossary = new(analysis.Model);
        R0Name = Glossary.Reserve("R0", "R_ng");

        // A parameter of 0 can close a population or make a disease-free state possible. The formulas are then for that case.
        Parameter[] zeros = [.. analysis.Model.Parameters.Where(parameter => parameter.Value.IsZero && !analysis.Dynamics.Lags.Any(lag => lag.Mentions(parameter.Name)))];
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
        r0InShorthand = new(() => R0 is null ? null : DeriveR0(inShorthand: true, Array.ConvertAll(R0.Components, component => component.Name)));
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

    public Linearisation Linearisation => field ??= Laws.Length == 0 && Fixed.Length == 0 ? Analysis.Linearisation : Linearisation.Of(Dynamics, Laws);

    /// <summary>The admissible parameter values, with positive states.</summary>
    public Region Domain { get; }

    public Glossary Glossary { get; }

    public Notation Notation { get; }

    /// <summary>The values of the parameters, R0 and the glossary's names.</summary>
    public ExactPoint Values { get; }

    /// <summary><c>R0</c>, unless the model has taken that name.</summary>
    public Symbol R0Name { get; }

    public ReproductionFormula? R0 => r0.Value;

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

    /// <summary>The equilibria in symbols, face by face, whether or not they exist at the present values.</summary>
    public IReadOnlyList<FaceForms> Faces => field ??= !IsGeneric ? [] :
    [
        .. (Analysis.Set.Continua.Count > 0 ? [] : Equilibria.Faces.Of(Dynamics, Analysis.Infection, MostFaces))
            .Concat(Analysis.Isolated.Take(MostFaces).Select(ZeroAt))
            .Select(Face).Distinct().OrderByDescending(face => face.Zero.Count(isZero => isZero)).OrderBy(face => face.Kind == EquilibriumKind.Endemic),
    ];

    /// <summary>Whether the faces are all on which there can be equilibria, for any admissible values.</summary>
    public bool IsExhaustive => IsGeneric && Fixed.Length == 0 && Faces.Count is > 0 and < MostFaces && Analysis.Set.Continua.Count == 0
        && Positivity.Boundaries.All(boundary => boundary.IsSafe);

    public StabilityCase? DiseaseFreeCase => Cases.Find(found => found.Present.Contains(Analysis.Invasion.State));

    /// <summary>Whether R0 is always taken at the same closed form, any other being unstable even without infection.</summary>
    public bool HasOneDiseaseFree => DiseaseFreeState is not null && Fixed.Length == 0 && (Analysis.Invasion.Healthy is not null
        || (IsExhaustive && Faces.All(face => face.Kind == EquilibriumKind.Endemic || face.Outcome == FaceOutcome.Solved)
            && Cases.Where(found => found.Kind == EquilibriumKind.DiseaseFree && found != DiseaseFreeCase).All(found => found.IsUnstableWithoutInfection)));

    /// <summary>The equations that fix the disease-free state of R0, with its totals in terms of the initial values.</summary>
    public RestSystem HealthySystem => Analysis.Invasion.Healthy is { } healthy
        ? RestSystem.Of(healthy.Dynamics, LawsOf(healthy.Dynamics) is var laws && laws.Length == healthy.Laws.Length ? laws : healthy.Laws)
            .OnFace(healthy.Dynamics.Mask(i => Analysis.Invasion.Point![healthy.Dynamics.Names[i]].IsZero))
        : RestSystem.Of(Analysis.Dynamics, Laws).OnFace(ZeroAt(Analysis.Invasion.State!));

    /// <summary>The state at which R0 is taken, in symbols; null if there is no R0, or the state has no rational formula.</summary>
    public Expr[]? DiseaseFreeState => field ??= !Analysis.R0.Exists ? null
        : Analysis.Invasion.Healthy is { } healthy ? OnContinuum(healthy)
        : FormOf(Analysis.Invasion.State!) is { Root: null } form ? Array.ConvertAll(form.States, Ring.ToExpr)
        : null;

    public static bool[] ZeroAt(Equilibrium equilibrium) => Array.ConvertAll(equilibrium.State, value => value.IsZero);

    public Real ValueOf(int variable) => Values[Ring[variable]];

    /// <summary>Whether a function depends on a parameter through a part that is not rational, such as exp(−mu*tau).</summary>
    public bool Hides(RationalFunction function, string parameter) =>
        function.Has(variable => Glossary.WriteOut(Ring[variable]) is not Symbol and var atom && atom.Mentions(parameter));

    /// <summary>The closed form that gives an equilibrium at the present values, if one was derived.</summary>
    public ClosedForm? FormOf(Equilibrium equilibrium) => !IsGeneric || !equilibrium.IsIsolated ? null
        : Face(ZeroAt(equilibrium)).Forms.Find(form => Gives(form, equilibrium));

    /// <summary>Null if it is too large to derive.</summary>
    public Existence? ExistenceOf(ClosedForm form) => existence.TryGetValue(form, out Existence? known) ? known
        : existence[form] = ComponentsFor(form) is var components ? Work.Within(2 * Budget, () => Existence.Of(form, Domain, components)) : null;

    /// <summary>Null if it is too long to read.</summary>
    public WrittenForm? Written(ClosedForm form) => written.TryGetValue(form, out WrittenForm? known) ? known : written[form] = WrittenForm.Of(form, this);

    /// <summary>Null if R0 has no closed form to find them from.</summary>
    public List<Threshold>? ThresholdsOf(string parameter) =>
        R0 is null ? null : Work.Within(Budget, () => Thresholds.Of(this, Analysis.Model.Parameters.First(known => known.Name == parameter)));

    /// <summary>The one solution of R0 = 1 for a parameter, admissible or not, where that equation is linear in it.</summary>
    public RationalFunction? ThresholdFormula(string parameter) =>
        R0?.Single?.Power is { } power && !Hides(power, parameter) && (power - 1).Numerator.CoefficientsIn(Ring.VariableOf(parameter)) is [var constant, var slope]
            ? -constant.Factored / slope.Factored
            : null;

    /// <summary>A function as it is best written: in terms of R0, or of its components, where that is plainer.</summary>
    public Expr Write(RationalFunction function) => Notation.Write(Trading.Best(function, R0?.Components ?? [], Notation, Domain));

    /// <summary>A function of a closed form's variables, as it is best written.</summary>
    public Expr Write(RationalFunction function, ClosedForm form) =>
        Notation.Write(form.Kind == EquilibriumKind.DiseaseFree ? function : Trading.Best(function, ComponentsFor(form), Notation, Domain))
            .Substitute(ForceOfInfection.Symbol.Name, ForceName);

    /// <summary>The components of R0, in the same variables as a closed form.</summary>
    public Component[] ComponentsFor(ClosedForm form) => (form.IsInShorthand ? r0InShorthand.Value : R0)?.Components ?? [];

    private static bool IsSame(Real[] a, Real[] b) =>
        a.Zip(b, (x, y) => Math.Abs(x.ToDouble() - y.ToDouble()) <= 1e-9 * y.ToDouble() ? null : x).All(differs => differs is null);

    private static bool SameFaces(Analysis analysis) => analysis.Isolated.Select(ZeroAt).All(zero => Siphons.Largest(analysis.Dynamics, zero).AsSpan().SequenceEqual(zero));

    private ConservationLaw[] LawsOf(Dynamics dynamics) =>
        Work.Within(Budget, () => Conservation.Of(dynamics, dynamics.Mask(i => Analysis.Infection.States[Analysis.Dynamics.IndexOf(dynamics.Names[i])]))) ?? [];

    // A total that is a plain number gets a name, so that formulas show how they depend on it: the model's own, if it has one.
    private ConservationLaw Named(ConservationLaw law, string[] names)
    {
        if (law.Total is not Number { IsZero: false, IsOne: false } total)
        {
            return law;
        }

        Expr sum = law.Sum(names);
        string stem = sum is Symbol alone ? alone.Name
            : Analysis.Model.Definitions.FirstOrDefault(definition => Ring.FromWithin(Dynamics.Expand(definition.Body) - sum, 1000).IsZero)?.Name ?? "N";
        return law with { Total = Glossary.Define(Glossary.Reserve(stem + (stem.Contains('_') ? "0" : "_0")), total) };
    }

    private bool Gives(ClosedForm form, Equilibrium equilibrium) => form.Points(ValueOf).Exists(point => IsSame(point, equilibrium.State));

    private FaceForms Face(bool[] zero)
    {
        if (!solved.TryGetValue(Siphons.Key(zero), out FaceForms? face))
        {
            face = Work.Cancellable(() => new FaceSolver(System, Analysis.Infection, Domain).Solve(zero), Analysis.Cancellation);
            if ((face.Outcome == FaceOutcome.TooLarge || !face.Forms.TrueForAll(form => form.IsShort))
                && InShorthand(zero) is { Outcome: FaceOutcome.Solved } shorter)
            {
                face = shorter;
            }

            solved[Siphons.Key(zero)] = face;
            face.Forms.FindAll(form => form.Kind == EquilibriumKind.DiseaseFree).ForEach(form => Array.ForEach(form.States, Notation.Remember));
        }

        return face;
    }

    private FaceForms InShorthand(bool[] zero)
    {
        Expr[] equations = [.. System.Equations.Select((equation, i) =>
            Array.Exists(Laws, law => law.Dependent == i) ? equation : equation - Notation.Shorthand[i] * new Symbol(Dynamics.Names[i]))];
        FaceForms face = new FaceSolver(System with { Equations = equations }, Analysis.Infection, Domain).Solve(zero);
        return face with { Forms = face.Forms.ConvertAll(form => form with { IsInShorthand = true }) };
    }

    private Expr[]? OnContinuum(Analysis healthy)
    {
        Dynamics dynamics = healthy.Dynamics;
        ConservationLaw[] laws = Array.ConvertAll(LawsOf(dynamics), law => Named(law, dynamics.Names));
        Real[] state = Array.ConvertAll(dynamics.Names, name => Analysis.Invasion.Point![name]);
        ClosedForm? form = new FaceSolver(RestSystem.Of(dynamics, laws), healthy.Infection, Admissible.Of(dynamics))
            .Solve(Array.ConvertAll(state, value => value.IsZero)).Forms
            .Find(form => form.Root is null && form.Points(variable => Values[dynamics.Ring[variable]]).Exists(point => IsSame(point, state)));
        return form is null ? null : Array.ConvertAll(Dynamics.Names, name => dynamics.IndexOf(name) is int i and >= 0 ? dynamics.Ring.ToExpr(form.States[i]) : Expr.Zero);
    }

    private ReproductionFormula? DeriveR0(bool inShorthand, Symbol[]? names = null)
    {
        if (DiseaseFreeState is not { } state)
        {
            return null;
        }

        if (inShorthand && Analysis.Invasion is { Healthy: null, State: { } healthy }
            && InShorthand(ZeroAt(healthy)).Forms.Find(form => form.Root is null && Gives(form, healthy)) is { } shorter)
        {
            state = Array.ConvertAll(shorter.States, Ring.ToExpr);
        }

        Dictionary<string, Expr> values = Fixed.ToDictionary(parameter => parameter.Name, parameter => parameter.Value);
        Array.ForEach(Dynamics.Names, name => values[name] = state[Dynamics.IndexOf(name)]);
        Func<Expr, Expr> put = Traversal.Substituter(values);
        (NewInfections infections, Expr[][] f, Expr[][] v, _) = Analysis.NextGeneration;
        v = Matrix.Of(v.Length, v.Length, (i, j) => inShorthand && i == j ? v[i][i] + Notation.Shorthand[infections.States[i]] : v[i][j]);
        try
        {
            return Work.Within(Budget, () => ReproductionFormula.Of(f.Map(entry => Ring.From(put(entry))), v.Map(entry => Ring.From(put(entry))), this, names));
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }
}
