using System.ComponentModel;
using System.Diagnostics;
using Endemic.Cli.Shell;
using Endemic.Cli.Workbench;

namespace Endemic.Cli.Verbs;

internal sealed class ServeVerb() : Verb(
    "serve",
    new("Open the workbench in the browser.", "Buka meja kerja di peramban."),
    CommonOptions.Model with { Optional = true },
    Port, NoOpen, Drafts)
{
    private const int UsualPort = 8642;

    private static readonly VerbOption Port = new("--port", "N", new(
        $"The port to try first; {UsualPort} by default.", $"Porta yang dicoba lebih dahulu; bawaannya {UsualPort}."));

    private static readonly VerbOption NoOpen = new("--no-open", null, new("Only print the address.", "Hanya cetak alamatnya."));

    private static readonly VerbOption Drafts = new("--drafts", "FOLDER", new("Where edits are kept.", "Tempat menyimpan suntingan."));

    protected override bool HasResult => false;

    public override string[] Examples => ["", "sir"];

    public override ExitStatus Run(Invocation invocation)
    {
        GivenModel? given = invocation.Text(CommonOptions.Model) is string name
            ? new(name, () => ModelSource.TextOf(name, invocation))
            : null;

        // A wrong name is refused here, and not on the page.
        _ = given?.Read();
        DraftStore drafts = new(invocation.Text(Drafts) ?? DraftStore.UsualFolder);
        Routes routes = new(given, drafts, invocation.Has(CommonOptions.Language) ? invocation.Locale : null, new Workers());
        using Server server = Server.Start(invocation.WholeNumber(Port, 0, 65535) ?? UsualPort, routes);
        invocation.Write(output => output.WriteLine(server.Address));
        invocation.Tell(new(
            $"The workbench is at that address. Ctrl-C stops it. Edits are kept in {drafts.Folder}",
            $"Meja kerja ada di alamat itu. Ctrl-C menghentikannya. Suntingan disimpan di {drafts.Folder}"));
        if (!invocation.Has(NoOpen))
        {
            OpenBrowser(server.Address);
        }

        server.WaitForEnd(invocation.Cancellation);
        return ExitStatus.Done;
    }

    private static void OpenBrowser(string address)
    {
        // With no display, Linux would start a text browser over the terminal.
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(
            Environment.GetEnvironmentVariable("DISPLAY") + Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")))
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // The address is on the screen for the user to open.
        }
    }
}
