namespace Endemic;

/// <summary>How far a result can be trusted, from most to least.</summary>
public enum Evidence
{
    /// <summary>Shown in exact arithmetic.</summary>
    Proved,

    /// <summary>Computed in floating point.</summary>
    Numeric,

    /// <summary>Neither way settled it.</summary>
    Undecided,
}
