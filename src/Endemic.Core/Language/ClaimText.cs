using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Language;

/// <summary>A claim as it was understood, in plain syntax.</summary>
internal static class ClaimText
{
    public static string Write(Claim claim) => claim.Assertion switch
    {
        Exists exists => $"{Of(exists.Kind)} exists",
        HasStability stability => $"{Of(stability.Kind)} is {(stability.Stable ? "stable" : "unstable")}",
        Compares compares =>
            $"{Write(compares.Subject)} {(compares.Relation == Function.Equal ? "=" : compares.Relation.Spelling)} {RightSide(compares)}",
        _ => claim.Text,
    } + (claim.Condition is null ? "" : $" when {claim.Condition}");

    public static string Write(Quantity subject) => subject switch
    {
        AtEquilibrium value => $"{Of(value.Kind)}.{value.Name}",
        EigenvalueAt root => $"{Of(root.Kind)}.eigenvalue",
        ThresholdOf threshold => $"threshold({threshold.Parameter})",
        MaximumOf peak => $"max({peak.Name})",
        ValueAtTime value => $"{value.Name}({new Number(value.Time)})",
        JacobianEntry entry => $"jacobian({entry.Row}, {entry.Column})",
        _ => "R0",
    };

    private static string Of(EquilibriumKind kind) => kind == EquilibriumKind.Endemic ? "endemic" : "disease_free";

    // A bare number keeps its written precision, and a formula that comes to a number must not turn into one.
    private static string RightSide(Compares compares)
    {
        if (compares.Right is not Number { Value: var value })
        {
            return compares.Right.ToString();
        }

        if (compares.LastDigit is not Fraction unit)
        {
            return $"{value.Numerator}/{value.Denominator}";
        }

        int exponent = (int)Math.Round(Math.Log10(Rationals.ToDouble(unit)));
        string sign = value.IsNegative ? "-" : "", digits = (value.Abs() / unit).Numerator.ToString(CultureInfo.InvariantCulture);
        string padded = digits.PadLeft(Math.Max(1 - exponent, 1), '0');
        return exponent == 0 ? sign + digits
            : exponent < 0 && padded.Length - digits.Length < 5 ? sign + padded.Insert(padded.Length + exponent, ".")
            : $"{sign}{(digits.Length > 1 ? digits.Insert(1, ".") : digits)}e{(exponent + digits.Length - 1).ToString(CultureInfo.InvariantCulture)}";
    }
}
