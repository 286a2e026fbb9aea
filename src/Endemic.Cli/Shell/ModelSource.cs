using Endemic.Formats.Sbml;
using Endemic.Language;
using Endemic.Models;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>Finds and reads the model that a command names.</summary>
internal static class ModelSource
{
    /// <summary>The model under <c>--scenario</c>, then <c>--set</c> and <c>--infected</c>. Warnings go to standard error.</summary>
    public static Model LoadModel(this Invocation invocation) => invocation.Adjust(invocation.ReadModel(), invocation.Text(CommonOptions.Scenario));

    /// <summary>The model as its file has it.</summary>
    public static Model ReadModel(this Invocation invocation)
    {
        string origin = invocation.Text(CommonOptions.Model)!;
        string text = TextOf(origin, invocation);
        if (SbmlReader.IsXml(text))
        {
            return SbmlReader.Read(text, origin);
        }

        ReadResult read = EpiReader.Read(text, origin);
        Model model = read.Model ?? throw new ModelErrorsException(read.Diagnostics);
        foreach (Diagnostic warning in read.Diagnostics)
        {
            invocation.Warn(warning);
        }

        return model;
    }

    /// <summary>The model under a scenario, then <c>--set</c> and <c>--infected</c>.</summary>
    public static Model Adjust(this Invocation invocation, Model model, string? scenario)
    {
        model = scenario is null ? model : EpiReader.WithScenario(model, scenario);
        string[] settings = invocation.Texts(CommonOptions.Set);
        model = Array.Exists(settings, string.IsNullOrWhiteSpace)
            ? throw new BadInputException(new("--set needs NAME=VALUE.", "--set memerlukan NAMA=NILAI."))
            : EpiReader.ApplySettings(model, settings, invocation.Warn);
        return invocation.Items(CommonOptions.Infected) is string[] infected ? EpiReader.WithInfected(model, infected) : model;
    }

    /// <summary>Each value of a repeatable <c>--vary</c>.</summary>
    public static Variation[] Variations(this Invocation invocation, VerbOption option, Model model)
    {
        Variation[] all = Array.ConvertAll(invocation.Texts(option), text => Variation.Parse(text, model));
        return all.GroupBy(variation => variation.Name).FirstOrDefault(group => group.Count() > 1)?.Key is string twice
            ? throw new BadInputException(new($"{twice} is varied twice.", $"{twice} divariasikan dua kali."))
            : all;
    }

    /// <summary>The model and its options as they were given, quoted for a shell.</summary>
    public static string Repetition(this Invocation invocation) => string.Join(' ', new[] { invocation.Text(CommonOptions.Model)! }
        .Concat(new[] { CommonOptions.Set, CommonOptions.Infected }.SelectMany(option => invocation.Texts(option).SelectMany(value => new[] { option.Name, value })))
        .Select(word => word.All(letter => char.IsLetterOrDigit(letter) || "-_./=,:".Contains(letter)) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"));

    private static void Warn(this Invocation invocation, Diagnostic warning) =>
        invocation.Tell(new(warning.Render(Locale.English), warning.Render(Locale.Indonesian)));

    private static string TextOf(string name, Invocation invocation)
    {
        if (File.Exists(name))
        {
            return TextDecoder.Decode(invocation.ReadInput(name));
        }

        string example = BuiltInExamples.Text(name) ?? throw NotFound(name);
        if (File.Exists(name + ".epi"))
        {
            invocation.Warn(new(
                $"Using the built-in example '{name}'. For your own file, write '{name}.epi'.",
                $"Memakai contoh bawaan '{name}'. Untuk berkas Anda sendiri, tulis '{name}.epi'."));
        }

        return example;
    }

    private static BadInputException NotFound(string name)
    {
        if (Directory.Exists(name))
        {
            return new(new($"'{name}' is a folder, not a model file.", $"'{name}' adalah folder, bukan berkas model."));
        }

        // Windows hides extensions, and Notepad adds its own.
        string stem = name.EndsWith(".epi", StringComparison.Ordinal) ? name[..^4] : name;
        string? meant = Array.Find([name + ".epi", name + ".txt", name + ".epi.txt"], File.Exists)
            ?? (BuiltInExamples.Text(stem) is null ? Spelling.Nearest(stem, BuiltInExamples.Names()) : stem);
        Localized help = meant is null
            ? new("'endemic examples' lists the built-in models.", "'endemic examples' menampilkan daftar model bawaan.")
            : Spelling.DidYouMean(meant);
        return new(new(
            $"There is no file or example '{name}'. {help.English}", $"Tidak ada berkas atau contoh '{name}'. {help.Indonesian}"));
    }
}
