using Endemic.Algebra;
using Endemic.Derivations;
using Endemic.Models;

namespace Endemic.Claims;

/// <summary>Proves a claim for all admissible parameter values. Failing to says nothing against the claim.</summary>
internal sealed class Prover(Derivation derivation)
{
    private const long Budget = 400_000;

    private readonly Identities identities = new(derivation.Ring);
    private readonly Dynamics dynamics = derivation.Dynamics;

    public bool Proves(Claim claim) => Attempt(() => claim.Assertion switch
    {
        HasStability stability => Stability(stability, claim),
        Exists exists => Existence(exists.Kind, claim),
        Compares { Subject: JacobianEntry entry } compares =>
            Compares(dynamics.Jacobian[dynamics.IndexOf(entry.Row)][dynamics.IndexOf(entry.Column)], compares, claim, null, null),
        Compares { Subject: AtEquilibrium value } compares =>
            OnEach(value.Kind, (states, form) => Compares(new Symbol(value.Name), compares, claim, states, form)),
        Compares { Subject: EigenvalueAt root, Relation: Function.Equal } compares =>
            OnEach(root.Kind, (states, form) => IsRoot(compares.Right, states, form)),
        Compares { Subject: R0Quantity } compares =>
            derivation.HasOneDiseaseFree && Compares(new Symbol("R0"), compares, claim, derivation.DiseaseFreeState, null),
        Compares { Subject: ThresholdOf threshold } compares => derivation.HasOneDiseaseFree && derivation.R0?.Single?.Power is not null
            && derivation.ThresholdFormula(threshold.Parameter) is { } formula
            && Compares(derivation.Ring.ToExpr(formula), compares, claim, derivation.DiseaseFreeState, null),
        _ => false,
    });

    /// <summary>Whether a formula is above and below 1 exactly where R0 is.</summary>
    public bool ProvesEquivalent(Expr formula) => Attempt(() =>
    {
        if (!derivation.HasOneDiseaseFree || derivation.R0?.Single is not { } number)
        {
            return false;
        }

        Expr radicand = formula is Power { Exponent: Number { Value.IsPositive: true } } root && formula.Operands[1].AsInteger() is null
            ? root.Base
            : formula;
        RationalFunction claimed = identities.From(Resolve(radicand, derivation.DiseaseFreeState, null));

        return number.Power is not null && derivation.Domain.Sign((claimed - 1) / (Plain(number.Power) - 1)) > 0;
    });

    /// <summary>An expression of a claim in terms of the parameters, at the disease-free state; null if that cannot be written.</summary>
    public Expr? AtDiseaseFree(Expr expr) => derivation.DiseaseFreeState is var states && Resolve(expr, states, null) is var resolved
        && resolved.Names().TrueForAll(name => dynamics.Model.Parameters.Any(parameter => parameter.Name == name)) ? resolved : null;

    private static bool Attempt(Func<bool> proof)
    {
        try
        {
            return proof();
        }
        catch (DivideByZeroException)
        {
            return false;
        }
    }

    private static bool Cheaply(Func<bool> proof) => Work.Within(Budget, () => proof() ? proof : null) is not null;

    private RationalFunction Plain(RationalFunction function) =>
        identities.From(derivation.Glossary.WriteOut(derivation.Ring.ToExpr(function)));

    // Writes out definitions, R0, and the states of the equilibrium in question and of those that are named.
    private Expr Resolve(Expr expr, Expr[]? states, ClosedForm? form)
    {
        Expr? Named(EquilibriumKind kind, string name) => kind == form?.Kind ? Resolve(new Symbol(name), states, form)
            : kind == EquilibriumKind.DiseaseFree && derivation.HasOneDiseaseFree
                ? Resolve(new Symbol(name), derivation.DiseaseFreeState, null)
            : null;
        return derivation.Glossary.WriteOut(
            dynamics.Expand(expr.Substitute("R0", ClaimNames.R0)).WithoutDelays().Replace(part => part is not Symbol symbol ? null
                : symbol.Equals(ClaimNames.R0) ? derivation.HasOneDiseaseFree ? derivation.R0?.Formula : null
                : ClaimNames.Split(symbol.Name) is (EquilibriumKind kind, string name) ? Named(kind, name)
                : dynamics.IndexOf(symbol.Name) is int i and >= 0 ? states?[i]
                : null));
    }

    private bool OnEach(EquilibriumKind kind, Func<Expr[], ClosedForm?, bool> proves) => kind == EquilibriumKind.DiseaseFree
        ? derivation.HasOneDiseaseFree && proves(derivation.DiseaseFreeState!, derivation.DiseaseFreeCase?.Form)
        : derivation.IsExhaustive && derivation.Faces.Where(face => face.Kind == kind).All(face =>
            face.Outcome == FaceOutcome.Solved
                && face.Forms.TrueForAll(form => proves(Array.ConvertAll(form.States, derivation.Ring.ToExpr), form)));

    // Null if the difference is not of a form whose sign is a rational function's.
    private RationalFunction? Signed(Expr difference, Expr[]? states, ClosedForm? form)
    {
        if (difference.Mentions("R0") && derivation.R0?.Single?.Power is { } power && derivation.HasOneDiseaseFree
            && derivation.Ring.From(difference) / derivation.Ring.From(new Symbol("R0") - 1) is { IsConstant: true } multiple)
        {
            return multiple * (Plain(power) - 1);
        }

        Expr resolved = Resolve(difference, states, form);
        return resolved.Mentions(name => name == ClaimNames.R0.Name || name.Contains('.')) ? null : identities.From(resolved);
    }

    private Region Where(Claim claim, Expr[]? states, ClosedForm? form)
    {
        Region region = form is { Kind: EquilibriumKind.Endemic } && derivation.ExistenceOf(form) is { } existence
            ? existence.Within(derivation.Domain)
            : derivation.Domain;
        return Admissible.Positives(claim.Condition ?? Expr.One, strictOnly: true)
            .Select(positive => Signed(positive, states, form)).OfType<RationalFunction>()
            .Aggregate(region, (part, positive) => part.Where(positive));
    }

    private bool IsZero(RationalFunction gap, ClosedForm? form) =>
        gap.IsZero
            || (form?.Root is { } root && gap.Numerator.PseudoRemainder(Plain(root.Polynomial.Factored).Numerator, root.Variable).IsZero);

    private bool Compares(Expr actual, Compares compares, Claim claim, Expr[]? states, ClosedForm? form)
    {
        RationalFunction? gap = Work.Within(Budget, () => Signed(actual - compares.Right, states, form));
        return gap is not null && Cheaply(() => compares.Relation == Function.Equal
            ? identities.Vanishes(gap, Where(claim, states, form), rest => IsZero(rest, form))
            : Where(claim, states, form).Sign(gap) is int sign && compares.Relation.HoldsFor(sign));
    }

    private bool IsRoot(Expr value, Expr[] states, ClosedForm? form) => Signed(value, states, form) is { } root
        && derivation.Cases.Find(found => found.Form == form && form is not null)?.Factors is { } factors
        && Cheaply(() =>
            factors.Exists(factor => !factor.HasDelay && IsZero(Plain(form!.Into(Dense.Evaluate(factor.Function.P, root))), form)));

    // Whether the claim's condition puts R0 on this side of 1.
    private bool Implies(Claim claim, int side) => Admissible.Positives(claim.Condition ?? Expr.One, strictOnly: true)
        .Any(positive => (derivation.Ring.From(positive) - derivation.Ring.From(new Symbol("R0") - 1) * side).IsZero)
        || (derivation.R0?.Single?.Power is { } power
            && Cheaply(() => Where(claim, derivation.DiseaseFreeState, null).Sign(Plain(power) - 1) == side));

    private bool Stability(HasStability stability, Claim claim)
    {
        Conclusion wanted = stability.Stable ? Conclusion.Stable : Conclusion.Unstable;
        bool Direct(StabilityCase found) => found.IsExplicit && found.Factors is { } factors && Cheaply(() =>
            Theorem.From(factors, Where(claim, Array.ConvertAll(found.Form!.States, derivation.Ring.ToExpr), found.Form), [])
                is { ForEveryDelay: true } theorem
            && theorem.Conclusion == wanted);
        bool Holds(StabilityCase found) => (found.Theorem is { ForEveryDelay: true } theorem
            && (theorem.Conclusion == wanted || (theorem.Conclusion == Conclusion.Threshold && Implies(claim, stability.Stable ? -1 : 1))))
            || (claim.Condition is not null && Direct(found));
        return stability.Kind == EquilibriumKind.DiseaseFree
            ? derivation.HasOneDiseaseFree && derivation.DiseaseFreeCase is { } healthy && Holds(healthy)
            : derivation.IsExhaustive
                && derivation.Faces.Where(face => face.Kind == EquilibriumKind.Endemic).All(face => face.Outcome == FaceOutcome.Solved
                    ? derivation.Cases.Where(found => face.Forms.Contains(found.Form!)).All(Holds)
                    : Holds(new(derivation, face.Zero, face.Kind, null, [])));
    }

    private bool Existence(EquilibriumKind kind, Claim claim)
    {
        bool Exists(ClosedForm form) => derivation.ExistenceOf(form) is { } existence && (form.Root is null
            ? (existence.IsAboveThreshold && existence.Number!.Name.Equals(derivation.R0Name) && Implies(claim, 1))
                || Cheaply(() => Where(claim, derivation.DiseaseFreeState, null) is var region
                    && existence.Conditions.All(condition => region.Sign(Plain(condition)) > 0))
            : existence.Conditions.Length == 0 && existence.Patterns.Any(pattern => pattern.PositiveRoots[0] > 0
                && (pattern.Side == 0 || (existence.Number!.Name.Equals(derivation.R0Name) && Implies(claim, pattern.Side)))));
        return derivation.HasOneDiseaseFree && derivation.Faces.Where(face => face.Kind == kind).SelectMany(face => face.Forms).Any(Exists);
    }
}
