namespace Endemic.Cli.Shell;

/// <summary>Tables of numbers after RFC 4180, with the fewest digits that read back as the same number.</summary>
internal static class Csv
{
    public static void WriteHeader(TextWriter output, IEnumerable<string> headers) => output.WriteLine(string.Join(',', headers.Select(Quoted)));

    /// <param name="label">If given, it ends every row.</param>
    public static void WriteRows(TextWriter output, IReadOnlyList<double[]> columns, string? label, CancellationToken cancellation)
    {
        string end = label is null ? "\n" : $",{Quoted(label)}\n";
        Span<char> digits = stackalloc char[32];
        for (int row = 0; row < columns[0].Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < columns.Count; column++)
            {
                // Adding 0 turns -0 into 0.
                (columns[column][row] + 0.0).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                output.Write(digits[..length]);
                output.Write(column == columns.Count - 1 ? end : ",");
            }
        }
    }

    /// <summary>A spreadsheet would run text that begins like a formula, unless an apostrophe comes first.</summary>
    public static string Quoted(string text)
    {
        bool isFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(text, CultureInfo.InvariantCulture, out _);
        text = isFormula ? "'" + text : text;
        return text.Any(letter => letter is ',' or ';' or '"' or < ' ') ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
