using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks.Publishing;

/// <summary>Reads the text of a notebook, an article or a lecture, in whatever encoding it was saved.</summary>
public static partial class SavedText
{
    /// <summary>The text, with each line ended by a line feed.</summary>
    /// <param name="path">The file.</param>
    /// <param name="megabytes">A larger file is refused.</param>
    /// <param name="kind">What the file should be, such as "a notebook".</param>
    public static string Read(string path, int megabytes, string kind) =>
        Decode(path, InputFile.Read(path, megabytes, kind));

    /// <summary>The same, from the bytes of a file that has this name.</summary>
    public static string Decode(string name, byte[] bytes)
    {
        using var reader = InputFile.Decode(bytes);
        var text = reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        if (Conflict().Match(text) is not { Success: true } conflict)
            return text;
        var line = text.AsSpan(0, conflict.Index).Count('\n') + 1;
        throw new InvalidInputException(
            $"{name}, line {line}: a git merge conflict starts here, at <<<<<<<. Keep one side of it, and delete "
            + "the marker lines.");
    }

    [GeneratedRegex("^<{7}( |$)", RegexOptions.Multiline)]
    private static partial Regex Conflict();
}
