using Endemic.Text;

namespace Endemic.Language;

/// <summary>The catalogue behind docs/errors.md. A code keeps its meaning for ever. E1xx are about spelling and syntax.</summary>
internal static partial class Problems
{
    public static Problem UnknownCharacter(string character, int code) => Of("E101",
        $"The character '{character}' (U+{code:X4}) has no meaning here.", $"Karakter '{character}' (U+{code:X4}) tidak bermakna di sini.",
        "Type it again or remove it. A comment starts with #.", "Ketik ulang atau hapus. Komentar diawali dengan #.");

    public static Problem UnknownCommand(string name) => Of("E102",
        $"The LaTeX command \\{name} is not supported here.", $"Perintah LaTeX \\{name} tidak didukung di sini.",
        "Check its spelling, or write this part as plain text.", "Periksa ejaannya, atau tulis bagian ini sebagai teks biasa.");

    public static Problem Unclosed(string opener) => Of("E103",
        $"This '{opener}' is not closed.", $"'{opener}' ini tidak ditutup.",
        "Close it with its own partner.", "Tutup dengan pasangannya.");

    public static Problem Unexpected(string text) => Of("E104",
        $"'{text}' cannot stand here.", $"'{text}' tidak dapat berada di sini.",
        "Look for something missing before it, or remove it.", "Periksa apakah ada yang kurang sebelumnya, atau hapus.");

    public static Problem Missing(string after) => Of("E105",
        $"Something is missing after '{after}'.", $"Ada yang kurang setelah '{after}'.",
        "Complete the line.", "Lengkapi baris ini.");

    public static Problem NotAStatement() => Of("E106",
        "This is not an equation, a flow or a value.", "Ini bukan persamaan, aliran, atau nilai.",
        "Write S' = …, S -> I: …, beta = … or S(0) = …. A comment starts with #.",
        "Tulis S' = …, S -> I: …, beta = … atau S(0) = …. Komentar diawali dengan #.");

    public static Problem UnknownKeyword(string word, Localized help) =>
        new("E107", new($"'{word}' is not a keyword.", $"'{word}' bukan kata kunci."), help);

    public static Problem BadNumber(string text) => Of("E108",
        $"'{text}' is not a number.", $"'{text}' bukan bilangan.",
        "Write it like 1234.5, or put an operator between two numbers.",
        "Tulis seperti 1234.5, atau beri operator di antara dua bilangan.");

    public static Problem Ambiguous(string text, string one, string other) => Of("E109",
        $"'{text}' could mean {one} or {other}.", $"'{text}' dapat berarti {one} atau {other}.",
        "Write the one that you mean.", "Tulis yang Anda maksud.");

    public static Problem EquationNumber(string text) => Of("E110",
        $"'{text}' could be the equation's number or a factor.", $"'{text}' dapat berarti nomor persamaan atau faktor.",
        "Remove it, or put * before it.", "Hapus, atau beri * di depannya.");

    public static Problem Form(string example) => Of("E111",
        "This is not written in a form that can be read.", "Bentuk penulisan ini tidak dapat dibaca.",
        $"Follow this form: {example}", $"Ikuti bentuk ini: {example}");

    public const string PastALimit = "E112";

    public static Problem TooLarge(string what, string apa, int limit) => Of(PastALimit,
        $"This is past the limit of {limit} for {what}.", $"Ini melampaui batas {limit} untuk {apa}.",
        "Look for a slip, or write it more simply.", "Periksa apakah ada salah ketik, atau tulis dengan lebih sederhana.");

    public static Problem NotText() => Of("E113",
        "This is not a text file.", "Ini bukan berkas teks.",
        "Copy the equations into a plain text file.", "Salin persamaannya ke berkas teks biasa.");

    public static Problem Arguments(string usage, int count) => Of("E114",
        $"This call has {count} argument(s), but the function is written {usage}.",
        $"Pemanggilan ini memiliki {count} argumen, padahal fungsinya ditulis {usage}.",
        "Inside a function call a comma always separates, so write 0.5 for 0,5.",
        "Di dalam pemanggilan fungsi, koma selalu menjadi pemisah, jadi tulis 0.5 untuk 0,5.");

    private static Problem Of(string code, string message, string pesan, string help, string saran) =>
        new(code, new(message, pesan), new(help, saran));
}
