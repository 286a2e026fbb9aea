using System.CommandLine;
using System.CommandLine.Help;
using Endemic.Algebra;
using Endemic.Cli.Shell;
using Endemic.Cli.Verbs;
using Endemic.Text;

namespace Endemic.Cli;

/// <summary>The whole tool, from arguments to an exit status, on whatever streams it is given.</summary>
internal static class CommandLine
{
    public static readonly Verb[] Verbs =
    [
        new AnalyzeVerb(),
        new SimulateVerb(),
        new CheckVerb(),
        new BifurcateVerb(),
        new FitVerb(),
        new SweepVerb(),
        new MergeVerb(),
        new SensitivityVerb(),
        new ReportVerb(),
        new ExportVerb(),
        new ServeVerb(),
        new ExamplesVerb(),
    ];

    private static readonly Localized Summary = new(
        "Equilibria, R0, stability and simulation of compartmental disease models.",
        "Titik ekuilibrium, R0, kestabilan, dan simulasi model kompartemen penyakit.");

    public static ExitStatus Run(string[] arguments, Stream output, Stream error, CancellationToken cancellation = default)
    {
        Terminal terminal = new(output, error, LocaleIn(arguments));
        return DeepStack.Run(() => Failure.Guard(terminal, () => Dispatch(arguments, terminal, cancellation)), cancellation);
    }

    private static ExitStatus Dispatch(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        RootCommand root = [CommonOptions.Language.ToOption()];
        foreach (Verb each in Verbs)
        {
            root.Add(each.ToCommand());
        }

        // Having an action of its own spares the root an error when no verb is given.
        root.SetAction(_ => { });
        ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        Verb? verb = Array.Find(Verbs, each => each.Name == parsed.CommandResult.Command.Name);
        if (parsed.Errors.Count > 0 || UsageErrors.UnknownOption(parsed) is not null)
        {
            throw UsageErrors.Describe(parsed, verb);
        }

        if (parsed.Action == root.Action || parsed.Action is HelpAction)
        {
            Help help = new(terminal.Locale);
            terminal.Write(text => text.Write(verb is null ? help.Of(Summary, Verbs) : help.Of(verb)));
            return ExitStatus.Done;
        }

        if (verb is null || parsed.Action is not null)
        {
            terminal.Write(text => parsed.Invoke(new() { Output = text, Error = text, EnableDefaultExceptionHandler = false }));
            return ExitStatus.Done;
        }

        return verb.Run(new Invocation(parsed, terminal, cancellation));
    }

    /// <summary>The language is needed before parsing, for the help and for the parser's own complaints.</summary>
    private static Locale LocaleIn(string[] arguments)
    {
        string name = CommonOptions.Language.Name;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] == name + "=id" || (arguments[i] == "id" && i > 0 && arguments[i - 1] == name))
            {
                return Locale.Indonesian;
            }
        }

        return Locale.English;
    }
}
