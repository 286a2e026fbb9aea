namespace Endemic.Benchmarks;

/// <summary>A command line, run from the repository's root, and its targets.</summary>
/// <param name="MostTimes">As a multiple of the time of <c>endemic --version</c>.</param>
internal sealed record Case(string Arguments, double MostTimes, double MostMegabytes)
{
    public static Case[] All { get; } =
    [
        new("analyze examples/cholera.epi", 6, 150),
        new("analyze examples/scabies-animals.epi", 6, 150),
        new("analyze examples/scabies-people.epi", 6, 150),
        new("analyze examples/schistosomiasis.epi", 6, 150),
        new("analyze examples/toxoplasmosis.epi", 6, 150),
        new("analyze examples/tuberculosis.epi", 6, 150),
        new($"analyze {GroupModel.PathOf(20)}", 50, 500),
    ];
}
