namespace Endemic.Text;

/// <summary>How far a result can be trusted, from most to least.</summary>
internal enum Evidence
{
    /// <summary>Shown in exact arithmetic.</summary>
    Proved,

    /// <summary>Computed in floating point.</summary>
    Numeric,

    Undecided,
}
