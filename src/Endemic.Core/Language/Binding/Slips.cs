namespace Endemic.Language;

/// <summary>Warns of names that suggest a slip in copying a model.</summary>
internal static class Slips
{
    public static void Find(Scope scope, DiagnosticLog log)
    {
        Dictionary<string, string> byShape = [];
        foreach (Declaration declared in scope.Declarations)
        {
            string shape = Spelling.Shape(declared.Name);
            if (!byShape.TryAdd(shape, declared.Name))
            {
                log.Add(Problems.LookAlike(declared.Name, byShape[shape]), declared.Place!);
            }

            if (declared is { Kind: NameKind.Parameter, IsUsed: false } && !log.HasErrors)
            {
                string stem = declared.Name[..^1].TrimEnd('_');
                bool likeInitial = declared.Name[^1] == '0' && scope[stem]?.Kind == NameKind.State;
                log.Add(Problems.Unused(declared.Name, likeInitial ? stem + "(0)" : null), declared.Place!);
            }
        }
    }
}
