using Endemic.Text;

namespace Endemic.Cli.Shell;

/// <summary>A file that gets a result whole or not at all.</summary>
internal sealed class OutputFile
{
    private const int NoSpace = 28, NoSpaceOnWindows = unchecked((int)0x80070070);
    private static readonly List<string> Unfinished = [];
    private readonly string name, target;

    /// <summary>Checks the destination at once, so that a mistake in it does not cost a long computation.</summary>
    public OutputFile(string name)
    {
        this.name = name;
        if (string.IsNullOrWhiteSpace(name) || Directory.Exists(name))
        {
            throw new BadInputException(new($"'{name}' is not a file to write to.", $"'{name}' bukan berkas yang dapat ditulisi."));
        }

        target = WithoutLinks(name);
        if (!IsDevice && !Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new BadInputException(new($"The folder of '{name}' does not exist.", $"Folder untuk '{name}' tidak ada."));
        }
    }

    private bool IsDevice => IsDevicePath(Path.GetFullPath(name)) || IsDevicePath(target);

    /// <summary>For a process that is about to be ended.</summary>
    public static void DiscardUnfinished()
    {
        lock (Unfinished)
        {
            Unfinished.ForEach(File.Delete);
        }
    }

    public bool IsAt(string path) =>
        string.Equals(
            WithoutLinks(path), target, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    public void RefuseToReplace(string input)
    {
        if (IsAt(input))
        {
            throw new BadInputException(new(
                $"'{name}' is an input, and would be overwritten. Choose another name for the result.",
                $"'{name}' adalah masukan dan akan tertimpa. Pilih nama lain untuk hasilnya."));
        }
    }

    public void Write(Action<Stream> write)
    {
        try
        {
            // Opening the old file respects its write protection, and shows whether it is a pipe, which must not be replaced.
            bool exists = IsDevice || File.Exists(target);
            using (FileStream? existing = exists ? new(name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null)
            {
                if (existing is not null && (IsDevice || !existing.CanSeek))
                {
                    if (existing.CanSeek)
                    {
                        existing.Seek(0, SeekOrigin.End);
                    }

                    write(existing);
                    return;
                }
            }

            Replace(write);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A destination that refuses is a mistake in the command. One that fills up is not.
            Localized reason = new($"Cannot write '{name}': {failure.Message}", $"Tidak dapat menulis '{name}': {failure.Message}");
            throw failure.HResult is NoSpace or NoSpaceOnWindows ? new ComputationException(reason) : new BadInputException(reason);
        }
    }

    private void Replace(Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".endemic-{Path.GetRandomFileName()}");
        FileStream stream = new(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        lock (Unfinished)
        {
            Unfinished.Add(draft);
        }

        try
        {
            using (stream)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            lock (Unfinished)
            {
                File.Delete(draft);
                Unfinished.Remove(draft);
            }
        }
    }

    /// <summary>The base library cannot tell a device from a file, so this goes by place. /dev/shm holds ordinary files.</summary>
    private static bool IsDevicePath(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd" or @"\\.\";

    private static string WithoutLinks(string path)
    {
        FileInfo file = new(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (file.DirectoryName is null)
        {
            return file.FullName;
        }

        // The folder comes first, because a relative link starts from where it really is.
        file = new(Path.Combine(WithoutLinks(file.DirectoryName), file.Name));
        return file.LinkTarget is null ? file.FullName : WithoutLinks(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
