using System.CommandLine;
using System.CommandLine.Parsing;
using Endemic.Language;
using Endemic.Text;
using Token = System.CommandLine.Parsing.Token;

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

    /// <summary>The parser takes an unknown option for the verb's operand, if that is still missing.</summary>
    public static string? UnknownOption(ParseResult parsed)
    {
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token.Type == TokenType.Argument && token.Value.StartsWith('-') && !IsOptionValue(token))
            {
                return token.Value;
            }
        }

        return null;

        bool IsOptionValue(Token token) => parsed.CommandResult.Children.OfType<OptionResult>().Any(each => each.Tokens.Contains(token));
    }

    private static Localized Cause(ParseResult parsed, Verb? verb)
    {
        Command command = parsed.CommandResult.Command;
        if (verb is null && parsed.UnmatchedTokens is [[not '-', ..] name, ..])
        {
            return Unknown(name, new("is not a command", "bukan perintah"), command.Subcommands.Select(each => each.Name));
        }

        if (UnknownOption(parsed) is string option)
        {
            return Unknown(option, new("is not an option here", "bukan opsi di sini"), command.Options.Select(each => each.Name));
        }

        if (parsed.UnmatchedTokens is [string first, ..])
        {
            return new(
                $"'{first}' was not expected. Put a value that has spaces in quotes.",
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

    private static Localized Unknown(string word, Localized complaint, IEnumerable<string> choices)
    {
        Localized hint = Spelling.Nearest(word, choices) is string near ? Spelling.DidYouMean(near) : new("", "");
        return new($"'{word}' {complaint.English}. {hint.English}".Trim(), $"'{word}' {complaint.Indonesian}. {hint.Indonesian}".Trim());
    }
}
