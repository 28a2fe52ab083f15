using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// A student as a learning platform names the files of its download. docs/marking.md has the sources.
/// </summary>
/// <param name="Name">As the platform wrote it.</param>
/// <param name="Id">The platform's number for the student, which may be empty.</param>
internal sealed partial record PlatformName(string Name, string Id)
{
    /// <summary>
    /// A student's own file may be called hw_1_2_final. So in a folder, Canvas's pattern needs an id this long.
    /// </summary>
    private const int ShortestIdInFolder = 4;

    /// <summary>The student whom the first such name on the way to the file stands for.</summary>
    public static PlatformName? Of(HandedFile file)
    {
        string[] names = [Path.GetFileName(file.Source), .. file.Steps];
        var ofMoodle = names.Select(name => Moodle().Match(name));
        var ofCanvas = names.Select(name => Canvas().Match(name)).Where((found, depth) =>
            depth == 1 || found.Groups["id"].Length >= ShortestIdInFolder);
        var first = ofMoodle.Concat(ofCanvas).FirstOrDefault(found => found.Success);
        return first is null ? null : new(first.Groups["name"].Value.Normalize(), first.Groups["id"].Value);
    }

    /// <summary>Such as <c>Ana Li_31_assignsubmission_file</c>. The default group has no id.</summary>
    [GeneratedRegex(@"\A(?<name>.+?)(_(?<id>[0-9]+))?_assignsubmission_")]
    private static partial Regex Moodle();

    /// <summary>Such as <c>liana_LATE_31_907_work.ipynb</c>, or <c>anon_k3Xz9_907_work.ipynb</c>.</summary>
    [GeneratedRegex("""
        \A( (LATE_)? (?<name>anon_(?<id>[A-Za-z0-9]{5})) | (?<name>.+?) (_LATE|_late)? _(?<id>[0-9]+) )
        _( [0-9]+_. | text\.html\z | link\.html\z )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Canvas();
}
