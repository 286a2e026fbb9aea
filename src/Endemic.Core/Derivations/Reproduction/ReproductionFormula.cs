using Endemic.Algebra;
using Endemic.Numerics;
using Endemic.Reproduction;

namespace Endemic.Derivations;

/// <summary>FV⁻¹ and R0 in symbols.</summary>
/// <param name="Formula">Null if some component is the root of a polynomial that has no short solution.</param>
internal sealed record ReproductionFormula(RationalFunction[][] Generations, Component[] Components, Expr? Formula)
{
    /// <summary>The only component, which is then R0 itself.</summary>
    public Component? Single => Components is [var only] ? only : null;

    /// <summary>Whether the diagonal of V is proved positive. It is not where a pathogen can outgrow its own decay.</summary>
    public bool LosesEveryState { get; private init; }

    /// <param name="f">At the disease-free state, as is <paramref name="v"/>.</param>
    /// <param name="names">The components' names, if they have some already.</param>
    public static ReproductionFormula? Of(RationalFunction[][] f, RationalFunction[][] v, Derivation derivation, Symbol[]? names = null)
    {
        if (Matrix.Inverse(v) is not { } inverse)
        {
            return null;
        }

        RationalFunction[][] generations = ReproductionNumber.Multiply(f, inverse);
        List<RationalFunction[][]> blocks = [.. Graphs.StronglyConnected(f.Length, (i, j) => !generations[i][j].IsZero)
            .OrderBy(indices => indices[0])
            .Select(generations.Block).Where(block => !block.All(entry => entry.IsZero))];
        List<RationalFunction[]> polynomials = [];
        blocks = blocks.FindAll(block =>
        {
            RationalFunction[] polynomial = [.. Matrix.CharacteristicPolynomial(block).SkipWhile(coefficient => coefficient.IsZero)];
            bool isNew = polynomial.Length > 1 && !polynomials.Exists(polynomial.SequenceEqual);
            polynomials.AddRange(isNew ? [polynomial] : []);
            return isNew;
        });
        if (names is not null && names.Length != blocks.Count)
        {
            return null;
        }

        Glossary glossary = derivation.Glossary;
        string stem = Enumerable.Range(1, blocks.Count).All(k => glossary.IsFree($"R_{k}")) ? "R" : "R0";
        Component[] components = [.. blocks.Select((block, k) =>
            new Component(blocks.Count == 1
                ? derivation.R0Name
                : names?[k] ?? glossary.Reserve($"{stem}_{k + 1}"), block, polynomials[k], derivation))];
        Expr?[] formulas = Array.ConvertAll(components, component => component.Formula);
        for (int k = 0; k < components.Length; k++)
        {
            derivation.Notation.Thresholds.Add(components[k].Variable);
            derivation.Notation.Remember(RationalFunction.Variable(components[k].Variable) - 1);
            if (names is null && formulas[k] is Expr formula && components[k].Name.Name != "R0")
            {
                glossary.Define(components[k].Name, formula);
            }
        }

        return new(generations, components, components.Length switch
        {
            0 => Expr.Zero,
            1 => formulas[0],
            _ => Array.Exists(formulas, formula => formula is null)
                ? null
                : Expr.Apply(Function.Max, [.. components.Select(component => component.Name)]),
        })
        {
            LosesEveryState = v.Select((row, i) => row[i]).All(rate => derivation.Domain.Sign(rate) > 0),
        };
    }
}
