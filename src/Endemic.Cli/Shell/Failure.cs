using Endemic.Language;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>The one place where an exception becomes a message and an exit status.</summary>
internal static class Failure
{
    public static ExitStatus Guard(Terminal terminal, Func<ExitStatus> work)
    {
        try
        {
            return work();
        }
        catch (OutputClosedException)
        {
            return ExitStatus.Done;
        }
        catch (Exception failure)
        {
            (ExitStatus status, Localized message) = Explain(failure);
            terminal.Tell(message);
            return status;
        }
    }

    public static (ExitStatus Status, Localized Message) Explain(Exception failure) => failure switch
    {
        AggregateException { InnerException: Exception first } => Explain(first),
        OperationCanceledException => (ExitStatus.Interrupted, new("Interrupted.", "Dihentikan.")),
        ModelErrorsException placed => (ExitStatus.BadInput, placed.Reason),
        PlacedException placed => (ExitStatus.BadInput, placed.Reason),
        BadInputException bad => (ExitStatus.BadInput, Error(bad.Reason)),
        EndemicException unfinished => (ExitStatus.Unfinished, Error(unfinished.Reason)),
        OutOfMemoryException or InsufficientExecutionStackException => (ExitStatus.Unfinished, Error(new(
            "There is not enough memory for this computation.", "Memori tidak cukup untuk perhitungan ini."))),
        IOException or UnauthorizedAccessException => (ExitStatus.Unfinished, Error(new(
            $"Reading or writing failed: {failure.Message}", $"Gagal membaca atau menulis: {failure.Message}"))),
        _ => (ExitStatus.Unfinished, Error(new(
            $"This is a fault in Endemic; please report it with the model and the command. {Summary(failure)}",
            $"Ini kesalahan pada Endemic; mohon laporkan beserta model dan perintahnya. {Summary(failure)}"))),
    };

    private static Localized Error(Localized reason) => new($"error: {reason.English}", $"galat: {reason.Indonesian}");

    private static string Summary(Exception fault) =>
        $"({fault.GetType().Name} @ {fault.TargetSite?.DeclaringType?.Name}.{fault.TargetSite?.Name}: {fault.Message})";
}
