using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>Escape codes as Jupyter shows them: colours, bold and underlining. The rest are dropped.</summary>
internal static partial class Ansi
{
    /// <summary>A control sequence, a command such as a window's title, or a short escape.</summary>
    public const string Code =
        @"\e(?:\[(?<numbers>[0-?]*)[ -/]*(?<kind>[@-~])|\][^\a\e\n]*(?:\a|\e\\)|[ -/]*[0-~]|)";

    private const int PlainColours = 8;

    /// <summary>Jupyter's black, red, green, yellow, blue, magenta, cyan and white, then each made intense.</summary>
    private static readonly string[] Palette =
    [
        "#3e424d", "#e75c58", "#00a250", "#ddb62b", "#208ffb", "#d160c4", "#60c6c8", "#c5c1b4",
        "#282c36", "#b22b31", "#007427", "#b27d12", "#0065ca", "#a03196", "#258f8f", "#a1a6b2",
    ];

    public static string Html(string text)
    {
        var look = new Look();
        var html = new StringBuilder();
        var place = 0;
        foreach (Match code in Codes().Matches(text))
        {
            html.Append(Styled(text[place..code.Index], look));
            if (code.Groups["kind"].Value == "m")
            {
                var numbers = code.Groups["numbers"].Value.Split(';').Select(Number);
                look = Changed(look, new Queue<int>(numbers));
            }
            place = code.Index + code.Length;
        }
        html.Append(Styled(text[place..], look));
        return html.ToString();
    }

    /// <summary>No number means 0, and one that cannot be read means nothing.</summary>
    private static int Number(string digits) =>
        int.TryParse("0" + digits, CultureInfo.InvariantCulture, out var number) ? number : -1;

    /// <summary>The numbers are those of ECMA-48's "select graphic rendition", with xterm's further colours.</summary>
    private static Look Changed(Look look, Queue<int> numbers)
    {
        while (numbers.TryDequeue(out var number))
        {
            look = number switch
            {
                0 => new(),
                1 or 5 => look with { IsBold = true },
                4 => look with { IsUnderlined = true },
                7 => look with { IsInverse = true },
                21 or 22 => look with { IsBold = false },
                24 => look with { IsUnderlined = false },
                27 => look with { IsInverse = false },
                >= 30 and <= 37 => look with { Ink = Palette[number - 30] },
                38 => look with { Ink = ExtendedColour(numbers) },
                39 => look with { Ink = null },
                >= 40 and <= 47 => look with { Paper = Palette[number - 40] },
                48 => look with { Paper = ExtendedColour(numbers) },
                49 => look with { Paper = null },
                >= 90 and <= 97 => look with { Ink = Palette[number - 90 + PlainColours] },
                >= 100 and <= 107 => look with { Paper = Palette[number - 100 + PlainColours] },
                _ => look,
            };
        }
        return look;
    }

    /// <summary>2 is followed by red, green and blue, and 5 by a place in the table of 256 colours.</summary>
    private static string? ExtendedColour(Queue<int> numbers)
    {
        int Next() => numbers.TryDequeue(out var number) ? number : -1;
        return Next() switch
        {
            2 => Rgb(Next(), Next(), Next()),
            5 => FromTable(Next()),
            _ => null,
        };
    }

    /// <summary>The table holds the palette, a cube of 6 levels a side, and 24 greys.</summary>
    private static string? FromTable(int index)
    {
        const int Side = 6;
        const int FirstInCube = 16;
        const int FirstGrey = FirstInCube + (Side * Side * Side);
        static int Level(int step) => step == 0 ? 0 : 55 + (40 * step);

        var inCube = index - FirstInCube;
        var grey = 8 + (10 * (index - FirstGrey));
        return index switch
        {
            < 0 or > 255 => null,
            < FirstInCube => Palette[index],
            < FirstGrey => Rgb(Level(inCube / (Side * Side)), Level(inCube / Side % Side), Level(inCube % Side)),
            _ => Rgb(grey, grey, grey),
        };
    }

    private static string? Rgb(params int[] parts) =>
        parts.All(part => part is >= 0 and <= 255) ? $"rgb({string.Join(',', parts)})" : null;

    private static string Styled(string text, Look look)
    {
        var style = StyleOf(look);
        var html = Markup.Escape(text);
        return style == "" || html == "" ? html : $"<span style=\"{style}\">{html}</span>";
    }

    private static string StyleOf(Look look)
    {
        var ink = look.Ink;
        var paper = look.Paper;
        var inPalette = Array.IndexOf(Palette, ink);
        if (look.IsBold && inPalette is >= 0 and < PlainColours)
            ink = Palette[inPalette + PlainColours];
        if (look.IsInverse)
            (ink, paper) = (paper ?? "#fff", ink ?? "#000");

        var style = "";
        if (ink is not null)
            style += $"color:{ink};";
        if (paper is not null)
            style += $"background:{paper};";
        if (look.IsBold)
            style += "font-weight:bold;";
        if (look.IsUnderlined)
            style += "text-decoration:underline;";
        return style;
    }

    [GeneratedRegex(Code)]
    private static partial Regex Codes();

    private sealed record Look(
        string? Ink = null, string? Paper = null,
        bool IsBold = false, bool IsUnderlined = false, bool IsInverse = false);
}
