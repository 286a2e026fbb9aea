using Endemic.Cli.Shards;
using Endemic.Cli.Shell;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class MergeVerb()
    : Verb("merge", new("Join a sweep's shards into its CSV.", "Gabungkan bagian-bagian sweep menjadi CSV-nya."), Files)
{
    private static readonly Operand Files =
        new("SHARDS", new("Every shard file, in any order.", "Semua berkas bagian, dalam urutan apa pun.")) { Repeatable = true };

    public override string[] Examples => ["sweep.shard-*.csv -o sweep.csv"];

    public override ExitStatus Run(Invocation invocation)
    {
        (string Path, ShardFile File)[] all =
            [.. invocation.Texts(Files).SelectMany(Matching).Select(path => (path, invocation.ReadInput(path, ShardFile.Read)))];
        (string firstPath, ShardFile first) = all[0];
        if (Array.Find(all, other => other.File.Sweep != first.Sweep || other.File.Shard.Count != first.Shard.Count).Path is string foreign)
        {
            throw new BadInputException(new(
                $"'{foreign}' belongs to another sweep than '{firstPath}': the model, an option or the number of shards differs.",
                $"'{foreign}' berasal dari sweep yang berbeda dengan '{firstPath}': model, opsi, atau banyaknya bagian tidak sama."));
        }

        if (all.GroupBy(each => each.File.Shard).FirstOrDefault(group => group.Count() > 1) is { } repeated)
        {
            string paths = string.Join(", ", repeated.Select(each => $"'{each.Path}'"));
            throw new BadInputException(new($"Shard {repeated.Key} is repeated: {paths}.", $"Bagian {repeated.Key} berulang: {paths}."));
        }

        if (all.Length < first.Shard.Count)
        {
            string missing = string.Join(", ", Enumerable.Range(1, first.Shard.Count)
                .Except(all.Select(each => each.File.Shard.Number)).Take(20).Select(number => first.Shard with { Number = number }));
            throw new BadInputException(new($"Shards are missing: {missing}.", $"Ada bagian yang hilang: {missing}."));
        }

        invocation.WriteBytes(output => all.OrderBy(each => each.File.Shard.Number).ToList()
            .ForEach(each => ShardFile.CopyRows(each.Path, output, withHeader: each.File.Shard.Number == 1)));
        return ExitStatus.Done;
    }

    // The shells of Windows leave wildcards to the program.
    private static string[] Matching(string pattern) =>
        pattern.Contains('*') && Path.GetDirectoryName(Path.GetFullPath(pattern)) is var folder && Directory.Exists(folder)
            && Directory.GetFiles(folder, Path.GetFileName(pattern)) is [_, ..] found ? found : [pattern];
}
