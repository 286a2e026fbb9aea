using System.Text.RegularExpressions;
using Endemic.Tests.Cli;

namespace Endemic.Tests;

/// <summary>The README's C# program is run by scripts/check-packages.</summary>
public class ManualTests
{
    [Fact]
    public void TheReadmesModelGivesTheOutputShown()
    {
        using ScratchFolder scratch = new();
        string model = scratch.Write("sir.epi", Listing("epi"));
        Outcome analysis = Outcome.Of("analyze", model).Expect();
        Assert.Equal("", analysis.Error);
        Assert.Contains(Listing("text"), analysis.Output, StringComparison.Ordinal);
        Assert.Equal(400, Outcome.Of("simulate", model).Expect().Rows()[^1]["t"]);
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("simulate")]
    [InlineData("examples")]
    public void EveryOptionIsInTheManual(string verb)
    {
        MatchCollection options = Regex.Matches(Outcome.Of(verb, "--help").Expect().Output, "--[a-z-]+");
        Assert.NotEmpty(options);
        Assert.All(options, option => Assert.Contains(option.Value, Repository.Read("docs/commands.md"), StringComparison.Ordinal));
    }

    [Fact]
    public void LinksLeadToFiles() => Assert.Empty(
        from page in Repository.Files("docs", "*.md").Append("README.md")
        from link in Regex.Matches(Regex.Replace(Repository.Read(page), "(?s)```.*?```|`.*?`", ""), @"\]\((?!https?:)([^)#]+)")
        where !Path.Exists(Repository.PathOf(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)))
        select $"{page}: {link.Groups[1].Value}");

    private static string Listing(string language) =>
        Assert.Single(Regex.Matches(Repository.Read("README.md"), $"(?s)```{language}\n(.*?)```")).Groups[1].Value;
}
