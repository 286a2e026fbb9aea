using System.Text.Json.Nodes;
using Endemic.Formats.Sbml;
using Endemic.Language;

namespace Endemic.Cli.Workbench;

/// <summary>The model that <c>serve</c> was started with. It is read anew each time, since another editor may have changed it.</summary>
internal sealed class GivenModel(string name, Func<string> text)
{
    /// <summary>The text as the editor is to show it, which for SBML is its translation.</summary>
    public static string Editable(string text, string origin) =>
        SbmlReader.IsXml(text) ? EpiWriter.Write(SbmlReader.Read(text, origin)) : text.ReplaceLineEndings("\n");

    public JsonObject Read() => new()
    {
        ["name"] = Path.GetFileNameWithoutExtension(name),
        ["source"] = File.Exists(name) ? Path.GetFullPath(name) : name,
        ["text"] = Editable(text(), name),
    };
}
