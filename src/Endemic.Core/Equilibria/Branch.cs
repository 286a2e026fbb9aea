using Endemic.Algebra;

namespace Endemic.Equilibria;

/// <summary>How one unknown follows from those that later steps determine.</summary>
internal abstract record Step(int Variable);

internal sealed record Solved(int Variable, RationalFunction Value) : Step(Variable);

internal sealed record RootOf(int Variable, Polynomial Polynomial) : Step(Variable);

/// <summary>One case of a triangular decomposition. Unknowns that no step determines are free.</summary>
/// <param name="NonZero">What tells this case from the others.</param>
internal sealed record Branch(Step[] Steps, Polynomial[] NonZero)
{
    public int[] Free(int unknowns) => [.. Enumerable.Range(0, unknowns).Where(i => !Array.Exists(Steps, step => step.Variable == i))];

    /// <summary>Each unknown in terms of the free ones and the roots, which stand for themselves.</summary>
    public RationalFunction[] Formulas(int unknowns)
    {
        RationalFunction[] formulas = [.. Enumerable.Range(0, unknowns).Select(RationalFunction.Variable)];
        bool[] solved = new bool[unknowns];
        foreach (Solved step in Enumerable.Reverse(Steps).OfType<Solved>())
        {
            formulas[step.Variable] =
                step.Value.Substitute(variable => variable < unknowns && solved[variable] ? formulas[variable] : null);
            solved[step.Variable] = true;
        }

        return formulas;
    }

    /// <summary>The non-negative points of this case, or null if a sign or a count of roots cannot be told.</summary>
    /// <param name="start">The values of the free unknowns; the other entries are ignored.</param>
    /// <param name="constant">The value of a variable that is not an unknown.</param>
    public List<Real[]>? Points(Real[] start, Func<int, Real> constant)
    {
        List<Real[]> points = [];
        return Extend(Steps.Length - 1, start) ? points : null;

        bool Extend(int next, Real[] point)
        {
            Real ValueOf(int variable) => variable < point.Length ? point[variable] : constant(variable);
            if (next < 0)
            {
                Real[] conditions = Array.ConvertAll(NonZero, condition => condition.Evaluate(ValueOf));
                if (!Array.Exists(conditions, value => value.IsZero))
                {
                    points.Add(point);
                    return Array.TrueForAll(conditions, value => value.Sign is not null);
                }

                return true;
            }

            return Candidates(Steps[next], ValueOf) is { } values && values.TrueForAll(value =>
            {
                Real[] extended = [.. point];
                extended[Steps[next].Variable] = value;
                return Extend(next - 1, extended);
            });
        }
    }

    private static List<Real>? Candidates(Step step, Func<int, Real> valueOf)
    {
        if (step is Solved solved)
        {
            Real value = solved.Value.Evaluate(valueOf);
            return value == Real.Undefined || value.Sign < 0 ? [] : value.Sign is null ? null : [value];
        }

        Real[] coefficients = Array.ConvertAll(((RootOf)step).Polynomial.CoefficientsIn(step.Variable), part => part.Evaluate(valueOf));
        if (coefficients[^1].IsZero)
        {
            return [];
        }

        List<Real>? roots = RealRoots.Positive(coefficients);
        return roots is not null && coefficients[0].IsZero ? [Real.Zero, .. roots] : roots;
    }
}
