namespace Endemic.Benchmarks;

/// <summary>SEIR in many groups that all mix, each pair at its own rate, with deaths from the disease.</summary>
internal static class GroupModel
{
    public static string PathOf(int groups) => $"artifacts/seir-{groups}-groups.epi";

    public static void Write(string repository, int groups)
    {
        int[] all = [.. Enumerable.Range(1, groups)];
        Directory.CreateDirectory(Path.Combine(repository, "artifacts"));
        File.WriteAllLines(Path.Combine(repository, PathOf(groups)), [
            "time: 0..400; beta = 0.1; mu = 0.01; sigma = 0.2; gamma = 0.1; d = 0.003",
            .. all.Select(i => $"""
                lambda_{i} = beta*({string.Join(" + ", all.Select(j => $"c_{i}_{j}*I_{j}/N_{j}"))})
                N_{i} = S_{i} + E_{i} + I_{i} + R_{i}
                S_{i}' = Lambda_{i} - lambda_{i}*S_{i} - mu*S_{i}
                E_{i}' = lambda_{i}*S_{i} - (sigma + mu)*E_{i}
                I_{i}' = sigma*E_{i} - (gamma + mu + d)*I_{i}
                R_{i}' = gamma*I_{i} - mu*R_{i}
                Lambda_{i} = {10 + i}; S_{i}(0) = 1000; E_{i}(0) = 0; I_{i}(0) = 1; R_{i}(0) = 0
                {string.Join("; ", all.Select(j => $"c_{i}_{j} = 1/{1 + Math.Abs(i - j)}"))}
                """)]);
    }
}
