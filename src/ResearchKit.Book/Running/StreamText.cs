using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>
/// What is left of a stream's text in Jupyter: after a carriage return the line is written over from its start, and a
/// backspace removes a character.
/// </summary>
internal static partial class StreamText
{
    public static string Overwritten(string written) => string.Join('\n', written.Split('\n').Select(Line));

    /// <summary>Escape codes take no room, so none is cut in half. Those of overwritten text come first.</summary>
    private static string Line(string written)
    {
        var line = written.TrimEnd('\r');
        if (!line.AsSpan().ContainsAny('\r', '\b'))
            return line;

        List<(string Codes, string Character)> columns = [];
        var earlierCodes = new StringBuilder();
        var codes = "";
        var cursor = 0;
        foreach (var piece in Piece().Matches(line).Select(match => match.Value))
        {
            switch (piece)
            {
                case ['\e', ..]:
                    codes += piece;
                    break;
                case "\r":
                    earlierCodes.AppendJoin("", columns.Select(column => column.Codes)).Append(codes);
                    columns = [.. columns.Select(column => ("", column.Character))];
                    codes = "";
                    cursor = 0;
                    break;
                case "\b" when cursor > 0:
                    cursor--;
                    codes = columns[cursor].Codes + codes;
                    columns.RemoveAt(cursor);
                    break;
                case not "\b":
                    if (cursor < columns.Count)
                        columns.RemoveAt(cursor);
                    columns.Insert(cursor, (codes, piece));
                    cursor++;
                    codes = "";
                    break;
            }
        }
        columns.Insert(cursor, (codes, ""));
        return earlierCodes + string.Concat(columns.Select(column => column.Codes + column.Character));
    }

    [GeneratedRegex(Ansi.Code + @"|[\uD800-\uDBFF]?.")]
    private static partial Regex Piece();
}
