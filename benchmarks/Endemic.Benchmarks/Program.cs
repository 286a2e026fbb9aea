// usage: dotnet run --project benchmarks/Endemic.Benchmarks -- [--tool PATH] [--only TEXT] [--repeats N]
using System.ComponentModel;
using Endemic.Benchmarks;

const string Baseline = "--version";
try
{
    string repository = Repository();
    GroupModel.Write(repository, 20);
    Tool tool = Option("--tool") is string path ? new(Path.GetFullPath(path), repository) : Tool.Publish(repository);
    Case[] cases = [.. Case.All.Where(each => each.Arguments.Contains(Option("--only") ?? "", StringComparison.Ordinal))];
    int repeats = int.TryParse(Option("--repeats") ?? "11", out int asked) && asked > 0 && cases.Length > 0
        ? asked
        : throw new InvalidOperationException("--repeats needs a positive whole number, and --only must match a case.");

    Console.WriteLine($"| Command | ms | `{Baseline}` ms | Ratio | At most | MB | At most | Target |");
    Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
    bool[] met = Array.ConvertAll(cases, each => Measure(tool, each, repeats));
    return met.Contains(false) ? 1 : 0;
}
catch (Exception failure) when (failure is InvalidOperationException or Win32Exception)
{
    Console.Error.WriteLine(failure.Message);
    return 2;
}

string? Option(string name) => args.SkipWhile(word => word != name).ElementAtOrDefault(1);

static bool Measure(Tool tool, Case measured, int repeats)
{
    // This run also warms the file cache. The timed runs alternate with the baseline, so that a busy spell slows both alike.
    double megabytes = tool.PeakMegabytes(measured.Arguments);
    (double Baseline, double Own)[] pairs =
        [.. Enumerable.Range(0, repeats).Select(_ => (tool.Milliseconds(Baseline), tool.Milliseconds(measured.Arguments)))];
    double ratio = Median(pairs.Select(pair => pair.Own / pair.Baseline));
    bool met = ratio <= measured.MostTimes && megabytes <= measured.MostMegabytes;
    double own = Median(pairs.Select(pair => pair.Own)), baseline = Median(pairs.Select(pair => pair.Baseline));
    Console.WriteLine($"| `{measured.Arguments}` | {own:F0} | {baseline:F0} "
        + $"| {ratio:F1} | {measured.MostTimes} | {megabytes:F0} | {measured.MostMegabytes} | {(met ? "met" : "MISSED")} |");
    return met;
}

static double Median(IEnumerable<double> values)
{
    double[] sorted = [.. values.Order()];
    return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
}

static string Repository()
{
    string? folder = AppContext.BaseDirectory;
    while (folder is not null && !File.Exists(Path.Combine(folder, "Endemic.slnx")))
    {
        folder = Path.GetDirectoryName(folder);
    }

    return folder ?? throw new InvalidOperationException("The benchmarks must be built inside the repository.");
}
