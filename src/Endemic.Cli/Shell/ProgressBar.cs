using System.Diagnostics;
using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>A bar with the time left, on standard error, if that is a terminal and the work takes a while.</summary>
internal sealed class ProgressBar(Terminal terminal, bool isWanted) : IProgress<double>, IDisposable
{
    private const int Width = 30;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(400);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan shown;

    public void Report(double value)
    {
        if (!isWanted || !terminal.IsInteractive || clock.Elapsed - shown < Pause || value <= 0)
        {
            return;
        }

        shown = clock.Elapsed;
        long left = (long)Math.Ceiling(shown.TotalSeconds * (1 - value) / value);
        string time = $"{left / 3600}:{left / 60 % 60:D2}:{left % 60:D2}";
        terminal.Overwrite($"[{new string('#', (int)(Width * value)),-Width}] {(int)(100 * value),3}%  {new Localized($"{time} left", $"sisa {time}").In(terminal.Locale)}");
    }

    public void Dispose()
    {
        if (shown > TimeSpan.Zero)
        {
            terminal.Overwrite("");
        }
    }
}
