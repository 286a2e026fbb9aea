using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Endemic.Cli.Shell;

namespace Endemic.Cli.Workbench;

/// <summary>Keeps edits as one JSON file a draft. The format is described in docs/workbench.md.</summary>
internal sealed class DraftStore(string folder)
{
    private const int Format = 1;
    private readonly Lock writing = new();

    public static string UsualFolder => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "endemic",
        "drafts");

    public string Folder { get; } = Path.GetFullPath(folder);

    /// <summary>The drafts without their contents, the latest first.</summary>
    public JsonArray List() =>
    [
        .. (Directory.Exists(Folder) ? new DirectoryInfo(Folder).GetFiles("*.json") : [])
            .OrderByDescending(file => file.LastWriteTimeUtc)
            .Select(file => Read(Path.GetFileNameWithoutExtension(file.Name)) is { } draft
                ? new JsonObject
                {
                    ["id"] = Path.GetFileNameWithoutExtension(file.Name),
                    ["name"] = draft["name"]?.DeepClone(),
                    ["source"] = draft["source"]?.DeepClone(),
                    ["opening"] = string.Concat(draft["text"]!.ToString().Trim().Take(70)).Split('\n')[0],
                    ["saved"] = file.LastWriteTimeUtc,
                }
                : null)
            .OfType<JsonNode>(),
    ];

    /// <summary>Null if there is no such draft, or if it is damaged or of a later format.</summary>
    public JsonObject? Read(string id)
    {
        try
        {
            return IsId(id) && File.Exists(PathOf(id)) && JsonNode.Parse(File.ReadAllBytes(PathOf(id))) is JsonObject draft
                && IsDraft(draft)
                ? draft
                : null;
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>If another page has changed the draft meanwhile, both versions are kept: this one gets a new id.</summary>
    /// <returns>The id and the revision that it was stored under.</returns>
    public JsonObject Save(string id, JsonObject draft)
    {
        if (!IsId(id) || !IsDraft(draft))
        {
            throw new JsonException("It is not a draft.");
        }

        lock (writing)
        {
            bool follows = Read(id) is { } old
                ? JsonNode.DeepEquals(old["revision"], draft["revision"]) || JsonNode.DeepEquals(old["writer"], draft["writer"])
                : !File.Exists(PathOf(id));
            id = follows ? id : Guid.NewGuid().ToString();
            string revision = Guid.NewGuid().ToString();
            (draft["id"], draft["revision"]) = (id, revision);
            _ = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(Folder)
                : Directory.CreateDirectory(Folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            new OutputFile(PathOf(id)).Write(stream => stream.Write(Encoding.UTF8.GetBytes(draft.ToJsonString())));
            return new() { ["id"] = id, ["revision"] = revision };
        }
    }

    public void Delete(string id)
    {
        if (Read(id) is not null)
        {
            File.Delete(PathOf(id));
        }
    }

    // Nothing but a GUID becomes part of a path.
    private static bool IsId(string id) => Guid.TryParseExact(id, "D", out Guid parsed) && parsed.ToString() == id;

    private static bool IsDraft(JsonObject draft) =>
        JsonNode.DeepEquals(draft["format"], Format) && draft["text"]?.GetValueKind() == JsonValueKind.String;

    private string PathOf(string id) => Path.Combine(Folder, id + ".json");
}
