using Endemic.Simulation;

namespace Endemic;

/// <summary>A time course.</summary>
public sealed class SimulationResult
{
    private readonly TimeCourse course;

    internal SimulationResult(TimeCourse course) => this.course = course;

    /// <summary>The times at which the states are given.</summary>
    public IReadOnlyList<double> Times => course.Times;

    /// <summary>What the modeller should know about the run, such as a state that turned negative.</summary>
    public IReadOnlyList<string> Warnings => [.. course.Warnings.Select(warning => warning.English)];

    /// <summary>One state's value at each time.</summary>
    /// <exception cref="KeyNotFoundException">The model has no such state.</exception>
    public IReadOnlyList<double> this[string state] =>
        course.Names.Contains(state) ? course[state] : throw new KeyNotFoundException($"The model has no state '{state}'.");
}
