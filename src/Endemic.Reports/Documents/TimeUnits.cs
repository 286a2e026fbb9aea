using Endemic.Text;

namespace Endemic.Reports.Documents;

internal static class TimeUnits
{
    private static readonly Localized[] Known =
        [new("second", "detik"), new("minute", "menit"), new("hour", "jam"), new("day", "hari"), new("week", "minggu"), new("month", "bulan"), new("year", "tahun")];

    /// <summary>A common unit in the reader's language, and any other as the model has it.</summary>
    public static string Name(string unit, Locale locale) =>
        Array.Find(Known, known => unit == known.Indonesian || unit.TrimEnd('s') == known.English)?.In(locale) ?? unit;
}
