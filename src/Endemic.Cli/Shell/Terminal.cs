using System.Text;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>Standard output and standard error. Text is UTF-8 with \n line ends on every system.</summary>
internal sealed class Terminal(Stream output, Stream error, Locale locale)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public Locale Locale => locale;

    public Stream Output => output;

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive => error is not MemoryStream && !Console.IsErrorRedirected;

    /// <summary>Replaces the present line of standard error.</summary>
    public void Overwrite(string line) => WriteTo(error, text => text.Write($"\r{line,-64}\r"));

    public static void WriteTo(Stream stream, Action<TextWriter> write)
    {
        using StreamWriter writer = new(stream, Utf8, bufferSize: 1 << 14, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    }

    public void Write(Action<TextWriter> write) => WriteTo(output, write);

    public void Warn(Localized warning) => Tell(new($"warning: {warning.English}", $"peringatan: {warning.Indonesian}"));

    /// <summary>Writes a message on standard error.</summary>
    public void Tell(Localized message)
    {
        try
        {
            WriteTo(error, text => text.WriteLine(message.In(locale).TrimEnd()));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit status still tells the outcome.
        }
    }
}
