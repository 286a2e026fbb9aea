using Endemic.Algebra;
using Endemic.Models;

namespace Endemic.Language;

/// <summary>Reads what follows <c>claim:</c>.</summary>
internal sealed class ClaimParser(Statement statement, Scope scope, DiagnosticLog log)
{
    private const string Forms =
        "R0 > 1, endemic.S = …, threshold(beta) = …, max(I) = …, I(100) = …, jacobian(S, I) = …, endemic is stable";

    private readonly ExpressionParser parser = new(statement.Body, scope, log) { InClaim = true };

    public Claim Read(string? scenario)
    {
        Assertion assertion = ReadAssertion();
        Expr? condition = parser.TakeWord("when") ? parser.ReadCondition() : null;
        parser.ExpectEnd();
        int from = log.Text.IndexOf(':', statement.Subject.End) + 1, to = statement.Body[^1].End;
        to += statement.Body[^1].InLatex ? log.Text.Length - to - log.Text.AsSpan(to).TrimStart('$').Length : 0;
        string text = string.Join(' ', log.Text[from..to].Split('\n').Select(line => line.Split('#')[0].Trim())).Trim();
        return new(log.LineOf(statement.Subject), text, scenario, assertion, condition, statement.Comment);
    }

    private Assertion ReadAssertion()
    {
        if (parser.TakeEquilibrium() is not EquilibriumKind kind)
        {
            return ReadComparison(ReadQuantity());
        }

        if (parser.Take("."))
        {
            return ReadComparison(parser.TakeWord("eigenvalue") ? new EigenvalueAt(kind) : new AtEquilibrium(kind, parser.TakeVariable()));
        }

        if (parser.TakeWord("exists"))
        {
            return new Exists(kind);
        }

        bool hasVerb = parser.TakeWord("is");
        parser.TakeWord("locally");
        parser.TakeWord("asymptotically");
        return hasVerb && (parser.TakeWord("stable") || parser.TakeWord("unstable"))
            ? new HasStability(kind, parser.Previous.IsWord("stable"))
            : throw Unreadable("endemic exists, endemic is stable, disease_free is unstable when R0 > 1");
    }

    private SyntaxException Unreadable(string forms) => new(Problems.Form(forms), parser.AtEnd ? parser.Previous : parser.Current);

    private Quantity ReadQuantity()
    {
        if (parser.Current.Text is "R0" or "R_0" && !parser.Peek(1).Is("("))
        {
            Token r0 = parser.Take();
            if (scope.Has(r0.Text))
            {
                log.Add(Problems.ComputedR0(r0.Text), r0);
            }

            return new R0Quantity();
        }

        if (!parser.Current.IsName || !parser.Peek(1).Is("("))
        {
            throw Unreadable(Forms);
        }

        Token name = parser.Current;
        bool isVariable = scope[name.Text]?.Kind is NameKind.State or NameKind.Definition && !parser.Peek(2).IsName;
        Quantity quantity;
        if (!isVariable && (parser.TakeWord("threshold") || parser.TakeWord("max") || parser.TakeWord("jacobian")))
        {
            parser.Expect("(");
            quantity = name.IsWord("threshold") ? new ThresholdOf(scope.Require(parser.TakeName(), NameKind.Parameter))
                : name.IsWord("max") ? new MaximumOf(parser.TakeVariable())
                : ReadJacobianEntry();
        }
        else
        {
            string variable = parser.Peek(2).IsName ? throw Unreadable(Forms) : parser.TakeVariable();
            parser.Expect("(");
            quantity = new ValueAtTime(variable, parser.ReadNumber());
        }

        parser.Expect(")");
        return quantity;
    }

    private JacobianEntry ReadJacobianEntry()
    {
        string row = scope.Require(parser.TakeName(), NameKind.State);
        parser.Expect(",");
        return new(row, scope.Require(parser.TakeName(), NameKind.State));
    }

    private Compares ReadComparison(Quantity subject)
    {
        Function relation = BuiltIns.Comparison(parser.Current) ?? throw Unreadable(Forms);
        parser.Take();
        List<Token> written = [];
        for (int i = 0; parser.Peek(i) is { Kind: not TokenKind.Break } token && !token.IsWord("when"); i++)
        {
            if (!token.Opens && !token.Closes && !token.Is("-") && !token.Is("+"))
            {
                written.Add(token);
            }
        }

        Expr right = parser.ReadSum();
        return new(subject, relation, right, right is Number number ? LastDigit(written, number.Value) : null);
    }

    // 2.55e3 and 2,55 × 10³ are bare numbers; 1/3 and 10^3 are exact.
    private static Fraction? LastDigit(List<Token> written, Fraction value) => written switch
    {
        [{ Numeral: Numeral numeral }] => numeral.LastDigit,
        [{ Numeral: { Value.IsZero: false } mantissa }, { Text: "×" or "*" }, { Text: "10" }, { Text: "^" }, { Kind: TokenKind.Number }] =>
            mantissa.LastDigit * value.Abs() / mantissa.Value,
        _ => null,
    };
}
