using System.CommandLine;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>One thing that the tool does. To add one, derive from this class and list it in <see cref="CommandLine"/>.</summary>
internal abstract class Verb(string name, Localized summary, Operand operand, params VerbOption[] options)
{
    public string Name => name;

    protected virtual Operand? SecondOperand => null;

    protected virtual bool HasResult => true;

    /// <summary>Failures are thrown: <see cref="Failure"/> turns them into a message and a status.</summary>
    public abstract ExitStatus Run(Invocation invocation);

    public Command ToCommand(Locale locale)
    {
        Command command = new(name, summary.In(locale)) { operand.ToArgument(locale) };
        if (SecondOperand is not null)
        {
            command.Add(SecondOperand.ToArgument(locale));
        }

        foreach (VerbOption option in HasResult ? [.. options, CommonOptions.Output] : options)
        {
            command.Add(option.ToOption(locale));
        }

        return command;
    }
}

/// <summary>What follows a verb without an option's name.</summary>
internal sealed record Operand(string Name, Localized Help, bool Optional = false)
{
    public bool Repeatable { get; init; }

    public Argument ToArgument(Locale locale) => Repeatable
        ? new Argument<string[]>(Name) { Description = Help.In(locale), Arity = ArgumentArity.OneOrMore }
        : new Argument<string>(Name) { Description = Help.In(locale), Arity = Optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne };
}

/// <summary>Values stay text until the verb asks for them, so that complaints about them can be ours, and translated.</summary>
/// <param name="ValueName">What the help calls the value; null for a switch.</param>
internal sealed record VerbOption(string Name, string? ValueName, Localized Help)
{
    public string[] Aliases { get; init; } = [];

    public bool Repeatable { get; init; }

    /// <summary>Whether every verb inherits it from the root.</summary>
    public bool Global { get; init; }

    public Option ToOption(Locale locale)
    {
        Option option = ValueName is null ? new Option<bool>(Name, Aliases) { Arity = ArgumentArity.Zero }
            : Repeatable ? new Option<string[]>(Name, Aliases) { HelpName = ValueName }
            : new Option<string>(Name, Aliases) { HelpName = ValueName };
        option.Description = Help.In(locale);
        option.Recursive = Global;
        return option;
    }
}
