namespace Endemic.Language;

/// <summary>Reports a problem with a part of a model.</summary>
/// <param name="key">The part: beta, S', S(0), S(t &lt; 0), new in S, event 0 or assume 0.</param>
/// <param name="culprit">The name within that part that is to be marked, if any.</param>
internal delegate void Reporter(Problem problem, string key, string? culprit = null);

/// <summary>Remembers where each part of a model was written, in the base and in each scenario.</summary>
internal sealed class Places(DiagnosticLog log)
{
    private readonly Dictionary<string, Statement> statements = [];
    private readonly HashSet<string> reportedInBase = [];

    /// <summary>The scenario being read.</summary>
    public string? Scenario { get; set; }

    public Statement? Of(string key, string? scenario = null) => statements.GetValueOrDefault($"{scenario}\n{key}");

    public void Note(string key, Statement statement) => statements.TryAdd($"{Scenario}\n{key}", statement);

    /// <summary>Notes a part that may be given only once.</summary>
    public void Claim(string key, Statement statement)
    {
        if (Of(key, Scenario) is Statement first)
        {
            throw new SyntaxException(Problems.Twice(key, log.LineOf(first.Subject)), statement.Subject);
        }

        Note(key, statement);
    }

    public Reporter Reporter(string? scenario) => (problem, key, culprit) =>
    {
        string identity = $"{key}\n{problem.Message}";
        if (scenario is null ? !reportedInBase.Add(identity) : reportedInBase.Contains(identity))
        {
            return;
        }

        Statement statement =
            Of(key, scenario) ?? Of(culprit ?? key, scenario) ?? Of($"[{scenario}]", scenario) ?? Of("flow " + key.TrimEnd('\''))!;
        log.Add(problem, Array.Find([.. statement.Argument, .. statement.Body], token => token.IsName && token.Text == culprit)
            ?? statement.Subject);
    };
}
