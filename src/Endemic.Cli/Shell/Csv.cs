namespace Endemic.Cli.Shell;

/// <summary>Tables of numbers after RFC 4180, with the fewest digits that read back as the same number.</summary>
internal static class Csv
{
    public static void Write(
        TextWriter output, IReadOnlyList<string> headers, IReadOnlyList<double[]> columns, CancellationToken cancellation)
    {
        output.WriteLine(string.Join(',', headers.Select(Quoted)));
        Span<char> digits = stackalloc char[32];
        for (int row = 0; row < columns[0].Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < columns.Count; column++)
            {
                // Adding 0 turns -0 into 0.
                (columns[column][row] + 0.0).TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
                output.Write(digits[..length]);
                output.Write(column == columns.Count - 1 ? '\n' : ',');
            }
        }
    }

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(",\"\r\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
