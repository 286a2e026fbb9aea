namespace Endemic.Text;

internal enum Locale
{
    English,
    Indonesian,
}

/// <summary>A message in both languages. They are written side by side so that neither can be changed without seeing the other.</summary>
internal sealed record Localized(string English, string Indonesian)
{
    public string In(Locale locale) => locale == Locale.Indonesian ? Indonesian : English;

    public override string ToString() => English;
}
