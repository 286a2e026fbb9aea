// usage: dotnet run --project benchmarks/Endemic.Benchmarks -- [--tool PATH] [--only TEXT] [--repeats N]
using System.ComponentModel;
using Endemic.Benchmarks;

const string Baseline = "--version";
try
{
    string repository = Repository();
    LargeInputs.Write(repository);
    Tool tool = Option("--tool") is string path ? new(Path.GetFullPath(path), repository) : Tool.Publish(repository);
    bool IsWanted(string arguments) => $" {arguments}".Contains($" {Option("--only")}", StringComparison.Ordinal);
    Case[] cases = [.. Case.All.Where(each => IsWanted(each.Arguments))];
    string[] served = [.. Case.Papers.Where(paper => IsWanted($"serve {paper}"))];
    var growths = Array.FindAll(Case.Growths, growth => IsWanted(growth.Large));
    int repeats = int.TryParse(Option("--repeats") ?? "11", out int asked) && asked > 0 && cases.Length + served.Length + growths.Length > 0
        ? asked
        : throw new InvalidOperationException("--repeats needs a positive whole number, and --only must match a case.");

    Console.WriteLine($"| Command | ms | `{Baseline}` ms | Ratio | At most | MB | At most | Target |");
    Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
    bool[] met = Array.ConvertAll(cases, each => Measure(tool, each, repeats));
    Console.WriteLine($"\n| Slider of | Median ms | 95% ms | `{Baseline}` ms | Ratio | MB, updates 501-1000 | MB, 1501-2000 | Target |");
    Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
    bool[] follows = Array.ConvertAll(served, paper => MeasureSliders(tool, paper, repeats));
    Console.WriteLine("\n| At ten times the size | ms | Times the usual | MB | Times the usual | At most | Target |");
    Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | --- |");
    bool[] scales = Array.ConvertAll(growths, growth => MeasureGrowth(tool, growth.Usual, growth.Large, growth.MostTimes));
    return met.Concat(follows).Concat(scales).Contains(false) ? 1 : 0;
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

static bool MeasureSliders(Tool tool, string paper, int repeats)
{
    using SliderSession session = new(tool, paper);
    (double Milliseconds, double Megabytes)[] updates = [.. Enumerable.Range(0, 2000).Select(session.Update)];
    double baseline = Median(Enumerable.Range(0, repeats).Select(_ => tool.Milliseconds(Baseline)));
    double[] times = [.. updates.Select(update => update.Milliseconds).Order()];
    double early = updates[500..1000].Max(update => update.Megabytes), late = updates[1500..].Max(update => update.Megabytes);
    bool met = Median(times) < baseline && late <= 1.1 * early;
    Console.WriteLine($"| {paper} | {Median(times):F1} | {times[1900]:F1} | {baseline:F0} | {Median(times) / baseline:F2} "
        + $"| {early:F0} | {late:F0} | {(met ? "met" : "MISSED")} |");
    return met;
}

static bool MeasureGrowth(Tool tool, string usual, string large, double mostTimes)
{
    (double megabytes, double milliseconds) = (tool.PeakMegabytes(large), tool.Milliseconds(large));
    (double larger, double slower) = (megabytes / tool.PeakMegabytes(usual), milliseconds / tool.Milliseconds(usual));
    bool met = Math.Max(slower, larger) <= mostTimes;
    Console.WriteLine(
        $"| `{large}` | {milliseconds:F0} | {slower:F1} | {megabytes:F0} | {larger:F1} | {mostTimes} | {(met ? "met" : "MISSED")} |");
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
