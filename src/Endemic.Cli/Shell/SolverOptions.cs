using Endemic.Simulation;

namespace Endemic.Cli.Shell;

/// <summary>The options of every verb that simulates.</summary>
internal static class SolverOptions
{
    private const string MethodNames = "auto|dopri5|radau|euler|rk4";

    private static readonly VerbOption Until = new("--until", "T", new(
        "The last time; by default the end of the model's time span.", "Waktu terakhir; bawaannya akhir rentang waktu model."));

    private static readonly VerbOption Rtol = new("--rtol", "X", new(
        "The relative error allowed in a step.", "Galat relatif yang diizinkan dalam satu langkah."));

    private static readonly VerbOption Atol = new("--atol", "X", new(
        "The absolute error allowed in a step.", "Galat mutlak yang diizinkan dalam satu langkah."));

    private static readonly VerbOption MethodName = new("--method", MethodNames, new(
        "The solver; euler and rk4 need --step.", "Metode numerik; euler dan rk4 memerlukan --step."));

    private static readonly VerbOption Step = new("--step", "H", new(
        "The step of euler or rk4, or the longest step of another method.",
        "Langkah euler atau rk4, atau langkah terpanjang metode lain."));

    public static VerbOption[] All => [Until, Rtol, Atol, MethodName, Step];

    /// <summary>For a verb that has a <c>--method</c> of its own.</summary>
    public static VerbOption[] Tolerances => [Until, Rtol, Atol];

    public static SimulationOptions ReadTolerances(Invocation invocation) =>
        new()
        {
            Until = invocation.Number(Until),
            RelativeTolerance = invocation.Number(Rtol),
            AbsoluteTolerance = invocation.Number(Atol),
        };

    public static SimulationOptions Read(Invocation invocation) => ReadTolerances(invocation) with
    {
        Step = invocation.Number(Step),
        Method = invocation.Text(MethodName)?.ToLowerInvariant() switch
        {
            null or "auto" => Method.Auto,
            "dopri5" => Method.DormandPrince,
            "radau" => Method.Radau,
            "euler" => Method.Euler,
            "rk4" => Method.Rk4,
            _ => throw invocation.Invalid(MethodName, new($"one of {MethodNames}", $"salah satu dari {MethodNames}")),
        },
    };
}
