namespace Endemic.Language;

/// <summary>The tokens of one statement, of which there is at least one, and its trailing comment.</summary>
internal sealed record RawStatement(Token[] Tokens, string? Comment);

/// <summary>Cuts tokens into statements: joins continued lines, splits at ; and drops equation numbers and punctuation.</summary>
internal sealed class Statements(DiagnosticLog log)
{
    private readonly List<RawStatement> done = [];
    private readonly List<Token> current = [];
    private string? comment;
    private int depth;

    // The : or = after the head. A comma ends a statement with =, and belongs to one with :.
    private string? separator;

    private bool StartsEvent => current[0].IsWord("at") || current[0].IsWord("every") || current[0].IsWord("when");

    public static List<RawStatement> Split(List<Token> tokens, DiagnosticLog log)
    {
        Statements statements = new(log);
        List<Token> line = [];
        bool soft = false;
        string? comment = null;
        foreach (Token token in tokens.Append(new(TokenKind.Break, "\n", 0, 0)))
        {
            if (token.Kind is TokenKind.Break or TokenKind.SoftBreak)
            {
                bool stillOpen = soft || line.Count > 0;
                statements.AddLine(line, comment, soft);
                soft = token.Kind == TokenKind.SoftBreak && stillOpen;
                line.Clear();
                comment = null;
            }
            else if (token.Kind == TokenKind.Comment)
            {
                comment = token.Text.Length > 0 ? token.Text : null;
            }
            else
            {
                line.Add(token);
            }
        }

        statements.Finish();
        Numerals.Evaluate(statements.done.ConvertAll(statement => statement.Tokens), log);
        return statements.done;
    }

    /// <summary>Whether a statement cannot end with this token.</summary>
    public static bool AwaitsMore(Token token) =>
        token.Kind == TokenKind.Sign
            ? !token.Closes && token.Text is not ("," or ";" or "." or "'") : token.IsName && token.Text is "and" or "or" or "when";

    /// <summary>The first place of a sign outside all brackets, or -1.</summary>
    public static int Find(Token[] tokens, string sign, int from = 0)
    {
        for (int i = from, depth = 0; i < tokens.Length; i++)
        {
            depth += tokens[i].Opens ? 1 : tokens[i].Closes ? -1 : 0;
            if (depth <= 0 && tokens[i].Is(sign))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The parts between the places of a sign outside all brackets. None is empty.</summary>
    public static List<Token[]> Cut(Token[] tokens, string sign)
    {
        List<Token[]> parts = [];
        for (int from = 0; from <= tokens.Length;)
        {
            int to = Find(tokens, sign, from) is >= 0 and int found ? found : tokens.Length;
            parts.Add(to > from ? tokens[from..to]
                : from > 0 ? throw new SyntaxException(Problems.Missing(sign), tokens[from - 1])
                : throw new SyntaxException(Problems.Unexpected(sign), tokens[0]));
            from = to + 1;
        }

        return parts;
    }

    private void AddLine(List<Token> line, string? lineComment, bool afterSoftBreak)
    {
        DropNumbering(line);
        if (line.Count == 0 || (line.Count == 1 && line[0].Is(".")))
        {
            return;
        }

        if (!Continues(line, afterSoftBreak))
        {
            Finish();
        }

        foreach (Token token in line)
        {
            depth += token.Opens ? 1 : token.Closes ? -1 : 0;
            if (token.Is(";") || (token.Is(",") && depth == 0 && separator == "="))
            {
                comment ??= ReferenceEquals(token, line[^1]) ? lineComment : null;
                Finish();
            }
            else
            {
                current.Add(token);
                separator = token.Is(":") || (token.Is("=") && separator is null && !StartsEvent) ? token.Text : separator;
            }
        }

        comment ??= current.Count > 0 ? lineComment : null;
    }

    private bool Continues(List<Token> line, bool afterSoftBreak)
    {
        Token first = line[0];
        if (current.Count == 0 || first.Kind == TokenKind.Scenario || current[^1].Kind is TokenKind.Scenario or TokenKind.Words
            || line.Exists(token => token.Is(":")))
        {
            return false;
        }

        if (first.Kind == TokenKind.Sign ? first.Text is "+" or "-" or "*" or "×" or "/" or "=" : first.Text is "and" or "or" or "when")
        {
            return true;
        }

        return line.Exists(token => token.Is("="))
            ? (current[^1].Is(",") && StartsEvent) || current[^1].Is(":")
            : afterSoftBreak || depth > 0 || AwaitsMore(current[^1]) || current[^1].Is(",");
    }

    // (5), (2.1) or (3a) at the end of a line.
    private void DropNumbering(List<Token> line)
    {
        int close = line.Count - (line.Count > 0 && (line[^1].Is(".") || line[^1].Is(",")) ? 2 : 1);
        int open = close - (close >= 3 && line[close - 1] is { IsName: true, Text.Length: 1 } ? 3 : 2);
        if (open < 0 || !line[open].Is("(") || !line[close].Is(")") || line[open + 1].Kind != TokenKind.Number)
        {
            return;
        }

        Token? before = open > 0 ? line[open - 1] : current.Count > 0 ? current[^1] : null;
        if (before is not null && (AwaitsMore(before) || (before.IsName && BuiltIns.IsFunction(before.Text))))
        {
            return;
        }

        if (open == 0 || line[open].AfterGap || before!.Is(",") || before.Is("."))
        {
            line.RemoveRange(open, line.Count - open);
        }
        else if (before.End < line[open].Start && !char.IsAsciiLetter(log.Text[line[open].Start - 1]) && line[open + 1].Text != "0")
        {
            log.Add(Problems.EquationNumber(log.TextOf(line[open], line[close])), line[open], line[close]);
            line.RemoveRange(open, line.Count - open);
        }
    }

    private void Finish()
    {
        while (current.Count > 0 && (current[^1].Is(".") || current[^1].Is(",")))
        {
            current.RemoveAt(current.Count - 1);
        }

        if (current.Count > 0)
        {
            done.Add(new([.. current], comment));
        }

        current.Clear();
        (comment, separator, depth) = (null, null, 0);
    }
}
