namespace Endemic.Cli.Shell;

internal enum ExitStatus
{
    Done = 0,
    ClaimFails = 1,
    BadInput = 2,
    Unfinished = 3,

    /// <summary>128 + SIGINT, as shells report it.</summary>
    Interrupted = 130,
}
