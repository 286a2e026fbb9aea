using System.CommandLine;

return new RootCommand("Stability analysis of disease models.").Parse(args).Invoke();
