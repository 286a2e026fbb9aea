using System.Text;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>The layout of other .NET tools' help, in both languages and with examples, neither of which the parser's own has.</summary>
internal sealed class Help(Locale locale)
{
    private const int Width = 100;

    private static readonly Localized Usage = new("Usage", "Pemakaian"), Options = new("Options", "Opsi");
    private static readonly (string, Localized) Itself = ("-?, -h, --help", new("Show help.", "Tampilkan bantuan."));
    private readonly StringBuilder text = new();

    public string Of(Localized summary, Verb[] verbs)
    {
        Part(new("Description", "Deskripsi"), summary.In(locale));
        Part(Usage, new Localized("endemic [command] [options]", "endemic [perintah] [opsi]").In(locale));
        Table(new("Commands", "Perintah"), [.. verbs.Select(verb => (Call(verb), verb.Summary))]);
        Table(Options, [Row(CommonOptions.Language), Itself, ("--version", new("Show the version.", "Tampilkan versi."))]);
        return WithExamples(["examples", "serve", "analyze sir", "simulate sir --plot course.png", "report sir -o report.html"]);
    }

    public string Of(Verb verb)
    {
        Part(new("Description", "Deskripsi"), verb.Summary.In(locale));
        Part(Usage, $"endemic {Call(verb)} {new Localized("[options]", "[opsi]").In(locale)}");
        Table(new("Arguments", "Argumen"), [.. verb.Operands.Select(operand => ($"<{operand.Name}>", operand.Help))]);
        Table(Options, [.. verb.Options.Append(CommonOptions.Language).Select(Row), Itself]);
        return WithExamples([.. verb.Examples.Select(arguments => $"{verb.Name} {arguments}".TrimEnd())]);
    }

    private static string Call(Verb verb) => verb.Name + string.Concat(verb.Operands.Select(operand =>
        operand.Optional ? $" [<{operand.Name}>]" : operand.Repeatable ? $" <{operand.Name}>..." : $" <{operand.Name}>"));

    private static (string, Localized) Row(VerbOption option) =>
        (string.Join(", ", [.. option.Aliases, option.Name]) + (option.ValueName is null ? "" : $" <{option.ValueName}>"), option.Help);

    private string WithExamples(string[] commands)
    {
        Part(new("Examples", "Contoh"), [.. commands.Select(command => "endemic " + command)]);
        return text.ToString().TrimEnd() + "\n";
    }

    private void Part(Localized heading, params string[] lines) =>
        text.Append(heading.In(locale)).Append(":\n").AppendJoin("", lines.Select(line => $"  {line}\n")).Append('\n');

    private void Table(Localized heading, (string Name, Localized Meaning)[] rows)
    {
        int indent = rows.Max(row => row.Name.Length) + 1;
        List<string> lines = [];
        foreach ((string name, Localized meaning) in rows)
        {
            lines.Add(name.PadRight(indent));
            foreach (string word in meaning.In(locale).Split(' '))
            {
                if (lines[^1].Length + word.Length + 3 > Width)
                {
                    lines.Add(new(' ', indent));
                }

                lines[^1] += " " + word;
            }
        }

        Part(heading, [.. lines]);
    }
}
