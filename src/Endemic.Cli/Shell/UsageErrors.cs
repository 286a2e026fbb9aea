using System.CommandLine;
using System.CommandLine.Parsing;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>Words the parser's complaints in both languages.</summary>
internal static class UsageErrors
{
    public static BadInputException Describe(ParseResult parsed, Verb? verb)
    {
        Localized cause = Cause(parsed, verb);
        string help = verb is null ? "endemic --help" : $"endemic {verb.Name} --help";
        return new(new($"{cause.English} See '{help}'.", $"{cause.Indonesian} Lihat '{help}'."));
    }

    private static Localized Cause(ParseResult parsed, Verb? verb)
    {
        if (parsed.UnmatchedTokens.Count > 0)
        {
            // An unknown option before the model is taken for the model, which leaves the model itself unmatched.
            string? option = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(operand => operand.Tokens)
                .Select(token => token.Value).Concat(parsed.UnmatchedTokens).FirstOrDefault(word => word.StartsWith('-'));
            string first = parsed.UnmatchedTokens[0];
            return verb is null && !first.StartsWith('-') ? new($"'{first}' is not a command.", $"'{first}' bukan perintah.")
                : option is not null ? new($"'{option}' is not an option here.", $"'{option}' bukan opsi di sini.")
                : new($"'{first}' was not expected. Put a value that has spaces in quotes.",
                    $"'{first}' tidak diharapkan. Apit nilai yang berspasi dengan tanda kutip.");
        }

        return parsed.Errors[0].SymbolResult switch
        {
            OptionResult { Tokens.Count: > 1 } repeated =>
                new($"{repeated.Option.Name} is given more than once.", $"{repeated.Option.Name} diberikan lebih dari sekali."),
            OptionResult { Option.HelpName: not null } bare =>
                new($"{bare.Option.Name} needs a value.", $"{bare.Option.Name} memerlukan nilai."),
            ArgumentResult missing => new($"{missing.Argument.Name} is missing.", $"{missing.Argument.Name} belum diberikan."),
            _ => new(parsed.Errors[0].Message, $"Perintah tidak dapat dipahami: {parsed.Errors[0].Message}"),
        };
    }
}
