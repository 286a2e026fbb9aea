using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Language;

/// <summary>Values given outside the file. They are read and checked as the lines of a scenario are.</summary>
internal sealed class Settings(Model model, DiagnosticLog log)
{
    private const string Forms = "beta=0.3, S(0)=10";

    private readonly Scope scope = Scope.Of(model);
    private readonly Dictionary<string, Statement> places = [];
    private readonly List<Assignment> values = [], initials = [];

    public Model Apply(Action<Diagnostic>? warn)
    {
        foreach (RawStatement raw in Statements.Split(Lexer.Read(log), log))
        {
            log.Try(() => (Statements.Find(raw.Tokens, "=") >= 0 ? StatementParser.Parse(raw)
                : throw new SyntaxException(Problems.Form(Forms), raw.Tokens[0], raw.Tokens[^1])).ForEach(Read));
        }

        if (!log.HasErrors && places.Count > 0)
        {
            ModelCheck.Of(model, new("", values, initials), Report).Run();
        }

        if (log.HasErrors)
        {
            throw new ModelErrorsException(log.InFileOrder());
        }

        foreach (Diagnostic warning in log.InFileOrder())
        {
            warn?.Invoke(warning);
        }

        return model.WithValues(values).WithInitials(initials);
    }

    private void Read(Statement statement)
    {
        string name = statement.Name;
        bool isInitial = statement.Kind == StatementKind.Initial;
        if (isInitial)
        {
            scope.Require(statement.Subject, NameKind.State);
            if (new ExpressionParser(statement.Argument, scope, log).ReadAll() is not Number time || time.Value != scope.Start)
            {
                string written = log.TextOf(statement.Subject, statement.Argument[^1]) + ")";
                throw new SyntaxException(Problems.NotAtStart(written, ((Expr)scope.Start).ToString()), statement.Subject);
            }
        }
        else if (statement.Kind != StatementKind.Value)
        {
            throw new SyntaxException(Problems.Form(Forms), statement.Subject);
        }
        else if (scope[name]?.Kind == NameKind.State)
        {
            throw new SyntaxException(Problems.NotAParameter(name, Spelling.DidYouMean($"{name}({(Expr)scope.Start})")), statement.Subject);
        }
        else if (!scope.Has(name))
        {
            scope.Require(statement.Subject, NameKind.Parameter);
        }

        List<Assignment> list = isInitial ? initials : values;
        list.RemoveAll(earlier => earlier.Name == name);
        list.Add(new(name, new ExpressionParser(statement.Body, scope, log).ReadAll()));
        places[isInitial ? name + "(0)" : name] = statement;
    }

    // A warning about a part that no setting touches was given when the file was read.
    private void Report(Problem problem, string key, string? culprit)
    {
        Statement? place = places.GetValueOrDefault(key) ?? places.GetValueOrDefault(culprit ?? key);
        if (place is not null || problem.Code[0] == 'E' || key.StartsWith("assume ", StringComparison.Ordinal))
        {
            log.Add(problem, (place ?? places.Values.First()).Subject);
        }
    }
}
