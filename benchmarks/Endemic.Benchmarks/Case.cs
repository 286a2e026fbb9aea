namespace Endemic.Benchmarks;

/// <summary>A command line, run from the repository's root, and its targets.</summary>
/// <param name="MostTimes">As a multiple of the time of <c>endemic --version</c>.</param>
internal sealed record Case(string Arguments, double MostTimes, double MostMegabytes)
{
    private static readonly string[] Papers = ["cholera", "scabies-animals", "scabies-people", "schistosomiasis", "toxoplasmosis", "tuberculosis"];

    public static Case[] All { get; } =
    [
        .. Papers.Select(paper => new Case($"analyze examples/{paper}.epi", 6, 150)),
        .. Papers.Select(paper => new Case($"check examples/{paper}.epi", 30, 500)),
        .. Papers.Select(paper => new Case($"report examples/{paper}.epi -o artifacts/report.html", 50, 500)),
        new($"analyze {GroupModel.PathOf(20)}", 50, 500),
    ];
}
