using System.Text.Json.Nodes;
using Endemic.Cli.Workbench;
using Endemic.Tests.Cli;

namespace Endemic.Tests.Workbench;

public class DraftTests
{
    private const string Id = "00000000-0000-4000-8000-000000000001";

    [Fact]
    public void TwoPagesThatChangeOneDraftBothKeepTheirText()
    {
        using ScratchFolder scratch = new();
        DraftStore store = new(scratch.PathOf("drafts"));
        string revision = (string)store.Save(Id, Draft("first", "a", null))["revision"]!;
        Assert.Equal(Id, (string?)store.Save(Id, Draft("second", "b", revision))["id"]);
        string fork = (string)store.Save(Id, Draft("third", "a", revision))["id"]!;
        Assert.Equal(("second", "third"), ((string?)store.Read(Id)!["text"], (string?)store.Read(fork)!["text"]));
        store.Delete(fork);
        Assert.Equal(Id, (string?)Assert.Single(store.List())!["id"]);
    }

    [Theory]
    [InlineData("""{"format": 2, "text": "later"}""")]
    [InlineData("""{"format": 1, "te""")]
    public void AFileThatCannotBeReadIsLeftAlone(string content)
    {
        using ScratchFolder scratch = new();
        string path = scratch.Write(Id + ".json", content);
        DraftStore store = new(scratch.PathOf(""));
        Assert.Empty(store.List());
        store.Delete(Id);
        Assert.NotEqual(Id, (string?)store.Save(Id, Draft("new", "a", null))["id"]);
        Assert.Equal(content, File.ReadAllText(path));
    }

    private static JsonObject Draft(string text, string writer, string? revision) =>
        new() { ["format"] = 1, ["text"] = text, ["writer"] = writer, ["revision"] = revision };
}
