using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// Tells from their code whether two notebooks may pass a file between them. Such notebooks run in order of name, and
/// never at once. A needless yes costs only time.
/// </summary>
internal static partial class SharedFiles
{
    public static bool MayLink(Notebook first, Notebook second) =>
        (Mentions(first, Writing()) && Mentions(second, Reading()))
        || (Mentions(second, Writing()) && Mentions(first, Reading()));

    private static bool Mentions(Notebook notebook, Regex calls)
    {
        var scripts = notebook.Cells.SelectMany(cell => cell.Imports).Select(script => script.Code);
        return notebook.Code.Concat(scripts).Any(calls.IsMatch);
    }

    [GeneratedRegex(@"\bFile\.(Write|Append|Create|Copy|Move|Replace|Delete|Open)|Directory\.(Create|Move|Delete)"
        + @"|StreamWriter|FileStream|\.Save\w*\(|\.WriteCsv\(|Process\.Start")]
    private static partial Regex Writing();

    [GeneratedRegex(@"\.(Read|Load|Open|GetFiles|EnumerateFiles)\w*\(|File\.(Copy|Move|Append)|StreamReader|FileStream"
        + @"|#load|#!import (?!setup\.csx)|--from-file|Process\.Start")]
    private static partial Regex Reading();
}
