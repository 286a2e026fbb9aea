using System.CommandLine;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>One thing that the tool does. To add one, derive from this class and list it in <see cref="CommandLine"/>.</summary>
internal abstract class Verb(string name, Localized summary, Operand operand, params VerbOption[] options)
{
    public string Name => name;

    public Localized Summary => summary;

    /// <summary>What follows the verb in each example of its help.</summary>
    public abstract string[] Examples { get; }

    public virtual Operand[] Operands => [operand];

    public VerbOption[] Options => HasResult ? [.. options, CommonOptions.Output] : options;

    protected virtual bool HasResult => true;

    /// <summary>Failures are thrown: <see cref="Failure"/> turns them into a message and a status.</summary>
    public abstract ExitStatus Run(Invocation invocation);

    public Command ToCommand()
    {
        Command command = new(name);
        Array.ForEach(Operands, each => command.Add(each.ToArgument()));
        Array.ForEach(Options, each => command.Add(each.ToOption()));
        return command;
    }
}

/// <summary>What follows a verb without an option's name.</summary>
internal sealed record Operand(string Name, Localized Help, bool Optional = false)
{
    public bool Repeatable { get; init; }

    /// <summary>What the shell offers for it.</summary>
    public Func<IEnumerable<string>>? Completions { get; init; }

    public Argument ToArgument()
    {
        Argument argument = Repeatable ? new Argument<string[]>(Name) { Arity = ArgumentArity.OneOrMore }
            : new Argument<string>(Name) { Arity = Optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne };
        argument.CompletionSources.Add(_ => Completions?.Invoke() ?? []);
        return argument;
    }
}

/// <summary>Values stay text until the verb asks for them, so that complaints about them can be ours, and translated.</summary>
/// <param name="ValueName">What the help calls the value; null for a switch.</param>
internal sealed record VerbOption(string Name, string? ValueName, Localized Help)
{
    public string[] Aliases { get; init; } = [];

    public bool Repeatable { get; init; }

    /// <summary>Whether every verb inherits it from the root.</summary>
    public bool Global { get; init; }

    public Option ToOption()
    {
        Option option = ValueName is null ? new Option<bool>(Name, Aliases) { Arity = ArgumentArity.Zero }
            : Repeatable ? new Option<string[]>(Name, Aliases) { HelpName = ValueName }
            : new Option<string>(Name, Aliases) { HelpName = ValueName };
        if (ValueName?.Split('|') is { Length: > 1 } choices)
        {
            option.CompletionSources.Add(_ => choices.Where(choice => !choice.Contains(',')));
        }

        option.Recursive = Global;
        return option;
    }
}
