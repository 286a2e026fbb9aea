using Endemic.Algebra;

namespace Endemic.Models;

/// <param name="Rate">The whole right side, flows included. It may name definitions.</param>
/// <param name="Initial">In terms of parameters and of definitions that depend on parameters alone.</param>
/// <param name="History">The value before the start, in terms of t and parameters; null means the initial value.</param>
internal sealed record State(string Name, Expr Rate, Expr? Initial = null, Expr? History = null, string? Description = null)
{
    /// <summary>The parameter or definition that holds the initial value, when other right sides use that value.</summary>
    public string? InitialName { get; init; }
}

/// <param name="Value">An expression with no names; nearly always a <see cref="Number"/>.</param>
/// <param name="Range">Null means the positive numbers.</param>
internal sealed record Parameter(string Name, Expr Value, ValueRange? Range = null, string? Description = null);

internal sealed record ValueRange(Fraction Low, Fraction High);

internal sealed record Definition(string Name, Expr Body, string? Description = null);

/// <param name="End">Null when the file gives no time span.</param>
internal sealed record TimeRange(Fraction Start, Fraction? End = null, string? Unit = null);

internal sealed record Assignment(string Name, Expr Value);

internal enum Trigger
{
    /// <summary>Once, at a time given in terms of parameters.</summary>
    At,

    /// <summary>After each period, counted from the start.</summary>
    Every,

    /// <summary>Each time a condition turns from false to true.</summary>
    When,
}

/// <param name="Argument">The time, the period or the condition.</param>
/// <param name="Assignments">To states or parameters. All right sides use the values from before the event.</param>
internal sealed record ModelEvent(Trigger Trigger, Expr Argument, IReadOnlyList<Assignment> Assignments)
{
    /// <summary>Whether a condition that holds at the start counts as having turned true.</summary>
    public bool FiresAtStart { get; init; }

    /// <summary>Whether an earlier event of the same moment cancels this one by making its condition false.</summary>
    public bool IsFleeting { get; init; }

    /// <summary>Whether the right sides use the values from when the condition turned true, before any event of that moment.</summary>
    public bool UsesTriggerValues { get; init; }
}

/// <param name="Values">New values for parameters or definitions.</param>
internal sealed record Scenario(
    string Name, IReadOnlyList<Assignment> Values, IReadOnlyList<Assignment> Initials, string? Description = null);
