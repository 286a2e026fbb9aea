using System.Runtime.InteropServices;
using System.Text;
using Endemic.Cli;
using Endemic.Cli.Shell;

if (args is ["analyze" or "check" or "report", ..])
{
    WarmUp.Start();
}

if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = new UTF8Encoding(false);
}

// Ctrl-C asks the work to stop and tidy up. If it has not done so in a moment, the signal takes its usual course.
using CancellationTokenSource interruption = new();
using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ =>
{
    interruption.Cancel();
    Thread.Sleep(TimeSpan.FromSeconds(2));
    OutputFile.DiscardUnfinished();
});
using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => OutputFile.DiscardUnfinished());
return (int)CommandLine.Run(args, new StandardOutput(), Console.OpenStandardError(), interruption.Token);
