namespace Endemic.Cli.Shell;

internal static class CommonOptions
{
    public static Operand Model { get; } = new("MODEL", new(
        "A model file, or the name of a built-in example.", "Berkas model, atau nama contoh bawaan."))
    {
        Completions = () => [.. BuiltInExamples.Names(), .. Directory.GetFiles(".", "*.epi").Select(path => path[2..])],
    };

    public static VerbOption Scenario { get; } = new("--scenario", "NAME", new(
        "Use the values of one of the model's scenarios.", "Pakai nilai dari salah satu skenario model."));

    public static VerbOption Set { get; } = new("--set", "NAME=VALUE", new(
        "Change a parameter or an initial value; may be repeated.", "Ubah parameter atau nilai awal; boleh diulang."))
    {
        Repeatable = true,
    };

    public static VerbOption Infected { get; } = new("--infected", "E,I", new(
        "Name the infected states.", "Tentukan kompartemen yang terinfeksi."));

    public static VerbOption Json { get; } = new("--json", null, new("Write the result as JSON.", "Tulis hasil sebagai JSON."));

    public static VerbOption Output { get; } = new("--output", "FILE", new("Write the result to a file.", "Tulis hasil ke berkas."))
    {
        Aliases = ["-o"],
    };

    public static VerbOption Language { get; } = new("--lang", "en|id", new("English or Indonesian.", "Bahasa Inggris atau Indonesia."))
    {
        Global = true,
    };

    /// <summary>The options of every verb that works on a model.</summary>
    public static VerbOption[] OfModel => [Scenario, Set, Infected, Json];
}
