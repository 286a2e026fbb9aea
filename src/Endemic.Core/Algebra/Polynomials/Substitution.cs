namespace Endemic.Algebra;

internal static class Substitution
{
    /// <summary>The polynomial with values put in for some variables, all at once.</summary>
    public static RationalFunction Into(Polynomial polynomial, Func<int, RationalFunction?> valueOf) =>
        RationalFunction.Sum(polynomial.Terms.GroupBy(term => term.Monomial.Only(variable => valueOf(variable) is not null)).Select(group =>
        {
            Polynomial rest = Polynomial.Of(group.Select(term => new Term(term.Coefficient, term.Monomial.Over(group.Key)!)));
            RationalFunction product = rest.Factored;
            for (int i = 0; i < group.Key.Count; i++)
            {
                product *= valueOf(group.Key.VariableAt(i))!.Pow(group.Key.ExponentAt(i));
            }

            return product;
        }));

    /// <summary>The value at a point given in any field.</summary>
    public static T Evaluate<T>(this Polynomial polynomial, Func<int, T> valueOf)
        where T : class, IField<T>
    {
        T sum = T.Zero;
        foreach (Term term in polynomial.Terms)
        {
            T product = T.Of(new Fraction(term.Coefficient));
            for (int i = 0; i < term.Monomial.Count; i++)
            {
                product *= valueOf(term.Monomial.VariableAt(i)).Pow(term.Monomial.ExponentAt(i));
            }

            sum += product;
        }

        return sum;
    }

    public static T Evaluate<T>(this RationalFunction function, Func<int, T> valueOf)
        where T : class, IField<T>
    {
        T product = T.Of(function.Coefficient);
        foreach (Factor factor in function.Factors)
        {
            product *= factor.Base.Evaluate(valueOf).Pow(factor.Exponent);
        }

        return product;
    }
}
