using System.Text.RegularExpressions;
using Endemic.Cli;
using Endemic.Tests.Cli;

namespace Endemic.Tests;

/// <summary>The manual's C# programs are run by scripts/check-packages.</summary>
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

    // Each epi listing is added to the model, each command is run on it, and each text listing is part of the last output.
    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/tutorial.id.md")]
    public void TheTutorialCanBeFollowed(string page)
    {
        using ScratchFolder scratch = new();
        (string model, string printed) = ("", "");
        foreach (Match listing in Regex.Matches(Repository.Read(page), "(?s)```(\\w+)\n(.*?)```"))
        {
            string text = listing.Groups[2].Value;
            model += listing.Groups[1].Value == "epi" ? text : "";
            scratch.Write("model.epi", model);
            foreach (string command in listing.Groups[1].Value == "sh" ? text.TrimEnd().Split('\n') : [])
            {
                Outcome outcome = Outcome.Of(
                    [.. command.Split(' ')[1..].Select(word => Regex.IsMatch(word, @"\.[a-z]+$") ? scratch.PathOf(word) : word)]);
                printed = outcome.Expect(command.Contains("check", StringComparison.Ordinal) ? 1 : 0).Output;
                Assert.Equal("", outcome.Error);
            }

            Assert.Contains(listing.Groups[1].Value == "text" ? text : "", printed, StringComparison.Ordinal);
        }

        Assert.Contains(scratch.Names, name => name.EndsWith(".html", StringComparison.Ordinal));
    }

    public static TheoryData<string> Verbs => new(CommandLine.Verbs.Select(verb => verb.Name));

    /// <summary>Commands on a line of their own or in a table, but for those with a placeholder or shell syntax, and the server.</summary>
    public static TheoryData<string> Commands => new(
        Repository.Files("docs", "*.md").Append("README.md").Where(page => !page.Contains("tutorial", StringComparison.Ordinal))
            .SelectMany(page => Regex.Matches(Repository.Read(page), @"(?m)(?:^ *|\| `)endemic ([a-z][^`#\n]*)"))
            .Concat(CommandLine.Verbs.Select(verb => verb.Name).Append("--lang=en")
                .SelectMany(word => Regex.Matches(Outcome.Of(word, "--help").Output, "(?m)^  endemic ([^<\\[\n]*)$")))
            .Select(match => match.Groups[1].Value.Trim())
            .Where(command => !Regex.IsMatch(command, @"MODEL|[$*]|^(exists|is) |^serve|^merge|--shard")).Distinct());

    [Theory]
    [MemberData(nameof(Commands))]
    public void EveryCommandRuns(string command)
    {
        using ScratchFolder scratch = new();
        string[] words = [.. Regex.Matches(command, "\"([^\"]*)\"|(\\S+)").Select(match => match.Groups[1].Value + match.Groups[2].Value)];
        string[] placed = [.. words.Select((word, k) => !Regex.IsMatch(word, @"\.(epi|csv|svg|png|pdf|html|tex|xml|m|py|R|ode)$") ? word
            : word == "cases.csv" ? Repository.PathOf("examples/sir-cases.csv")
            : word.Contains('/') ? Repository.PathOf(word)
            : k == 1 ? scratch.Write(word, Listing("epi"))
            : scratch.PathOf(word))];
        Outcome outcome = Outcome.Of(placed);
        outcome.Expect(words[0] == "check" && outcome.Status == 1 ? 1 : 0);
    }

    [Theory]
    [MemberData(nameof(Verbs))]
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
