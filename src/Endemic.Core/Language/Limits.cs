namespace Endemic.Language;

/// <summary>Bounds far above real use, which keep any file from exhausting the stack, the memory or the user's patience.</summary>
internal static class Limits
{
    public const int Characters = 2_000_000;
    public const int NameLength = 200;
    public const int Digits = 400;
    public const int Exponent = 1000;
    public const int NumberBits = 1 << 14;
    public const int Nesting = 200;

    /// <summary>The scenarios times the tokens of the base, since the whole model is checked under each.</summary>
    public const int ScenarioTokens = 5_000_000;

    /// <summary>Of an expression with its definitions written out, and its powers written as products.</summary>
    public const int ExpandedSize = 1_000_000;
    public const int ExpandedDepth = 600;

    public const int Diagnostics = 100;
}
