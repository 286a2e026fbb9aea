using Endemic.Text;

namespace Endemic.Reports.Documents;

/// <summary>Chooses between the two languages, which are written side by side.</summary>
internal sealed class Wording(Locale locale)
{
    public Locale Locale => locale;

    public Prose Say(Prose english, Prose indonesian) => locale == Locale.Indonesian ? indonesian : english;

    public Prose Name(Evidence evidence) => evidence switch
    {
        Evidence.Proved => Say($"proved", $"terbukti"),
        Evidence.Numeric => Say($"numeric", $"numerik"),
        _ => Say($"undecided", $"belum dapat dipastikan"),
    };

    /// <summary>"a, b and c".</summary>
    public Prose List(IEnumerable<Prose> items)
    {
        List<Prose> all = [.. items];
        Prose most = Prose.Join(", ", all.Take(all.Count - 1));
        return all.Count switch
        {
            0 => Prose.Empty,
            1 => all[0],
            2 => Say($"{most} and {all[1]}", $"{most} dan {all[1]}"),
            _ => Say($"{most} and {all[^1]}", $"{most}, dan {all[^1]}"),
        };
    }

    /// <summary>Numbers in a row. Where the comma is the decimal mark, semicolons separate them.</summary>
    public Prose Series(IEnumerable<Prose> numbers) => Prose.Join(locale == Locale.Indonesian ? "; " : ", ", numbers);
}
