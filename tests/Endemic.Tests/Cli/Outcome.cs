using System.Text;
using System.Text.Json.Nodes;
using Endemic.Cli;

namespace Endemic.Tests.Cli;

/// <summary>What a run of the tool, inside the test process, left behind.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public static Outcome Of(params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        using CancellationTokenSource hang = new(TimeSpan.FromMinutes(2));
        int status = (int)CommandLine.Run(arguments, output, error, hang.Token);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public Outcome Expect(int status = 0)
    {
        Assert.True(Status == status, $"The status is {Status}, not {status}: {Error}");
        return this;
    }

    public JsonNode Json() => JsonNode.Parse(Output)!;

    /// <summary>The CSV rows, each by column name.</summary>
    public List<Dictionary<string, double>> Rows()
    {
        string[][] lines = [.. Output.TrimEnd('\n').Split('\n').Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells.Select(Number)).ToDictionary())];
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
