using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// The files of a course that go into a copy of it. Its folder may also hold marks or hand-ins, so only known kinds of
/// file are taken, and those that these name.
/// </summary>
internal static partial class CourseFiles
{
    public const string Data = "data";

    private static readonly string[] Known = [Article.SourceName, Formulas.FileName, Hint.FileName, "README.md"];

    /// <summary>Its notebooks, scripts, lectures and data, each with its place in a working copy.</summary>
    public static IEnumerable<(string Source, string Place)> Of(Course course)
    {
        var files = Directory.GetFiles(course.Folder).Where(IsPartOfACourse);
        var own = files.Select(file => (file, Path.GetFileName(file)));
        if (!Course.IsAt(course.Folder) && !LacksItsSetup(course))
            return own;
        var fromTool = Bundle.Files()
            .Where(file => file.Place.Split('/') is [not Data, _, ..] or ["README.md" or Course.SetupScript]);
        return own.Concat(DataOf(course)).UnionBy(fromTool, file => file.Item2);
    }

    /// <summary>
    /// The files in the course's folder that a text names: a picture, a table or a script of its own.
    /// </summary>
    public static IEnumerable<(string Source, string Place)> NamedIn(string text, Course course) =>
        from mention in Mention().Matches(text)
        let path = Uri.UnescapeDataString(mention.Groups["path"].Value)
        let steps = path.Split('/', '\\').Where(step => step is not ("" or ".")).ToArray()
        where steps is not [] && !steps.Any(IsHidden) && !steps[0].Contains(':', StringComparison.Ordinal)
        let source = Path.Combine([course.Folder, .. steps])
        where File.Exists(source) && !Site.IsAt(Path.Combine(course.Folder, steps[0])) && !Site.IsAt(course.Folder)
        select (source, string.Join('/', steps));

    /// <summary>
    /// The places of the notebooks and scripts that use a bank of questions, and of the files that only they name. Any
    /// of them may hold its seed.
    /// </summary>
    public static HashSet<string> OfQuestionBanks((string Source, string Place)[] files)
    {
        var code = files.Where(file => Path.GetExtension(file.Place) is ".ipynb" or ".csx").ToLookup(
            file => Path.GetExtension(file.Place) == ".ipynb"
                ? Notebook.Load(file.Source).IsQuestionBank
                : Notebook.UsesBank(File.ReadAllText(file.Source)),
            file => (file.Place, Words: WordsOf(file.Source)));
        bool IsNamed(string place, bool byBank) =>
            code[byBank].Any(file => file.Place != place
                && file.Words.Contains(Path.GetFileName(place), StringComparison.Ordinal));

        var theirs = files.Select(file => file.Place)
            .Where(place => place != Course.SetupScript && Path.GetExtension(place) is not (".ipynb" or ".md"))
            .Where(place => IsNamed(place, byBank: true) && !IsNamed(place, byBank: false));
        return [.. code[true].Select(file => file.Place), .. theirs];
    }

    /// <summary>The code and prose of a file, or of the text that stands for it in a copy.</summary>
    public static string WordsOf(string file, string? text = null) => Path.GetExtension(file) switch
    {
        ".ipynb" => string.Join(
            '\n', (text is null ? Notebook.Load(file) : Notebook.Parse(file, text)).Cells.Select(cell => cell.Source)),
        ".csx" or ".md" => text ?? File.ReadAllText(file),
        _ => "",
    };

    private static bool LacksItsSetup(Course course) => !File.Exists(Path.Combine(course.Folder, Course.SetupScript))
        && Course.NotebookPathsIn(course.Folder)
            .Any(path => WordsOf(path).Contains($"#!import {Course.SetupScript}", StringComparison.Ordinal));

    private static bool IsPartOfACourse(string path) => !Course.IsLitter(path)
        && (Path.GetExtension(path) is ".ipynb" or ".csx" || WrittenDecks.IsLecture(path)
            || Known.Contains(Path.GetFileName(path)));

    /// <summary>Also true of the step to a folder above.</summary>
    private static bool IsHidden(string name) => name.StartsWith('.');

    /// <summary>
    /// As <c>Data</c> in the setup script finds them: among the notebooks, or else beside their folder.
    /// </summary>
    private static IEnumerable<(string Source, string Place)> DataOf(Course course)
    {
        var here = Path.Combine(course.Folder, Data);
        var above = Path.GetFullPath(Path.Combine(course.Folder, "..", Data));
        string[] folders = Path.GetFileName(course.Folder) == "notebooks" ? [here, above] : [here];
        var files =
            from folder in folders.Where(Directory.Exists)
            from file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            let steps = Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar)
            where !steps.Any(IsHidden) && File.Exists(file)
            select (Source: file, Place: string.Join('/', [Data, .. steps]));
        return files.DistinctBy(file => file.Place);
    }

    /// <summary>A string in code or in HTML, a script that is imported, or a picture in Markdown.</summary>
    [GeneratedRegex("""
        (?<=")(?<path>[^"\n]{1,200}\.\w+)(?=") | \#!import\ (?<path>\S+) | !\[[^\]]*\]\((?<path>[^)\n]+)\)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Mention();
}
