namespace Endemic.Language;

// W3xx are likely slips in a model that can still be read.
internal static partial class Problems
{
    public static Problem LookAlike(string name, string other) => Of("W301",
        $"'{name}' and '{other}' look alike but are different names.", $"'{name}' dan '{other}' tampak mirip tetapi merupakan nama yang berbeda.",
        "If they are one quantity, spell them the same.", "Jika keduanya besaran yang sama, samakan penulisannya.");

    public static Problem Unused(string name) => Of("W302",
        $"The parameter '{name}' is never used.", $"Parameter '{name}' tidak pernah dipakai.",
        "Look for a missing term, or remove it.", "Periksa apakah ada suku yang terlewat, atau hapus.");

    public static Problem OutOfRange(string name, string value, string range) => Of("W303",
        $"{name} = {value} is outside its range, {range}.", $"{name} = {value} berada di luar rentangnya, {range}.",
        "Check the value. A parameter's range is given as in p = 0.2 in -1..1", "Periksa nilainya. Rentang parameter ditulis seperti p = 0.2 in -1..1");

    public static Problem ReadAs(string text, string taken, string other) => Of("W304",
        $"'{text}' is read as {taken}, not as {other}.", $"'{text}' dibaca sebagai {taken}, bukan {other}.",
        "If you mean the second, write that.", "Jika maksud Anda yang kedua, tulislah demikian.");

    public static Problem EquationAndFlows(string name) => Of("W305",
        $"'{name}' has both an equation and flows; they are added together.", $"'{name}' memiliki persamaan dan aliran; keduanya dijumlahkan.",
        "Check that no term is counted twice.", "Pastikan tidak ada suku yang terhitung dua kali.");

    public static Problem AssumptionBroken(string text) => Of("W306",
        $"The values do not satisfy the assumption {text}.", $"Nilai yang diberikan tidak memenuhi asumsi {text}.",
        "Formulas that rest on it may not apply to these values.", "Rumus yang bergantung padanya mungkin tidak berlaku untuk nilai ini.");

    public static Problem BuiltInPi() => Of("W307",
        "'pi' is not defined, so it is 3.14159….", "'pi' belum didefinisikan, sehingga bernilai 3.14159….",
        "If it is a parameter, give it a value.", "Jika itu parameter, berilah nilai.");
}
