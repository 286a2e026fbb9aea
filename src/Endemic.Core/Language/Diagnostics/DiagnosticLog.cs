namespace Endemic.Language;

/// <summary>A text and the problems found in it.</summary>
internal sealed class DiagnosticLog
{
    private readonly string origin;
    private readonly List<int> lineStarts = [0];
    private readonly List<Diagnostic> found = [];
    private int errors;

    public DiagnosticLog(string text, string origin)
    {
        this.origin = origin;
        Text = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Replace('\v', '\n');
        for (int at = Text.IndexOf('\n'); at >= 0; at = Text.IndexOf('\n', at + 1))
        {
            lineStarts.Add(at + 1);
        }
    }

    /// <summary>The text, with every kind of line end as a line feed.</summary>
    public string Text { get; }

    public bool HasErrors => errors > 0;

    /// <summary>Whether so many errors are known that looking for more is of no use.</summary>
    public bool IsFull => errors >= Limits.Diagnostics;

    public bool WantsWarnings => found.Count - errors < Limits.Diagnostics;

    public int LineOf(Token token) => LineOf(token.Start);

    public string TextOf(Token first, Token? last = null) => Text[first.Start..Math.Max(first.End, (last ?? first).End)];

    public void Add(Problem problem, Token first, Token? last = null) => Add(problem, first.Start, (last ?? first).End);

    public void Add(Problem problem, int start, int end)
    {
        bool isError = problem.Code[0] == 'E';
        int line = LineOf(start), from = lineStarts[line - 1], to = line < lineStarts.Count ? lineStarts[line] - 1 : Text.Length;
        int column = start - from + 1;
        if ((isError ? IsFull : !WantsWarnings) || found.Exists(old => old.Line == line && old.Column == column && old.Problem == problem))
        {
            return;
        }

        errors += isError ? 1 : 0;
        string source = found.Find(old => old.Line == line)?.SourceLine ?? Text[from..to];
        found.Add(new(problem, origin, line, column, Math.Max(1, Math.Min(end, to) - start), source));
    }

    /// <summary>Runs one independent piece of reading, so that an error in it does not hide those in the others.</summary>
    public bool Try(Action read)
    {
        try
        {
            if (!IsFull)
            {
                read();
            }

            return !IsFull;
        }
        catch (SyntaxException error)
        {
            if (error.Problem is not null)
            {
                Add(error.Problem, error.First, error.Last);
            }

            return false;
        }
    }

    public IReadOnlyList<Diagnostic> InFileOrder()
    {
        found.Sort((a, b) =>
            a.Line != b.Line ? a.Line - b.Line : a.Column != b.Column ? a.Column - b.Column : string.CompareOrdinal(a.Code, b.Code));
        return found;
    }

    private int LineOf(int offset) => lineStarts.BinarySearch(offset) is var at && at >= 0 ? at + 1 : ~at;
}

/// <summary>Abandons a statement. The problem is null when the lexer has already reported it.</summary>
internal sealed class SyntaxException(Problem? problem, Token first, Token? last = null) : Exception
{
    public Problem? Problem { get; } = first.Kind == TokenKind.Bad ? null : problem;

    public Token First { get; } = first;

    public Token? Last { get; } = last;
}
