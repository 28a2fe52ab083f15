using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>Compares two texts word by word and number by number. The spacing between those does not count.</summary>
internal sealed partial class TextComparison
{
    /// <summary>How many characters before a change are quoted, to say where it is.</summary>
    private const int LeadIn = 40;

    private readonly string savedText;
    private readonly string nowText;
    private readonly Match[] saved;
    private readonly Match[] now;
    private readonly Func<string, string, bool> numbersAgree;

    private TextComparison(string savedText, string nowText, Func<string, string, bool> numbersAgree)
    {
        this.savedText = savedText;
        this.nowText = nowText;
        this.numbersAgree = numbersAgree;
        saved = Token().Matches(savedText).ToArray();
        now = Token().Matches(nowText).ToArray();
    }

    public static IEnumerable<Change> Changes(string saved, string now, Func<string, string, bool> numbersAgree)
    {
        var comparison = new TextComparison(saved, now, numbersAgree);
        var areEquallyLong = comparison.saved.Length == comparison.now.Length;
        return areEquallyLong ? comparison.InStep() : [comparison.BetweenCommonEnds()];
    }

    /// <summary>The text on one line, with single spaces.</summary>
    public static string OneLine(string text) => Spacing().Replace(text, " ").Trim();

    /// <summary>Each run of tokens that differ from those in the same places.</summary>
    private IEnumerable<Change> InStep()
    {
        var start = 0;
        for (var i = 0; i <= saved.Length; i++)
        {
            if (i < saved.Length && !Agree(saved[i], now[i]))
                continue;
            if (i > start)
                yield return ChangeOf(start, i, i);
            start = i + 1;
        }
    }

    /// <summary>All that lies between the start and the end that the texts share.</summary>
    private Change BetweenCommonEnds()
    {
        var shorter = Math.Min(saved.Length, now.Length);
        var start = 0;
        while (start < shorter && Agree(saved[start], now[start]))
            start++;
        var tail = 0;
        while (start + tail < shorter && Agree(saved[^(tail + 1)], now[^(tail + 1)]))
            tail++;
        return ChangeOf(start, saved.Length - tail, now.Length - tail);
    }

    private bool Agree(Match before, Match after) =>
        before.Value == after.Value || (IsNumber(before) && IsNumber(after) && numbersAgree(before.Value, after.Value));

    private Change ChangeOf(int start, int savedEnd, int nowEnd)
    {
        var leading = saved[..start].SkipWhile(token => token.Index < saved[start - 1].Index - LeadIn).ToArray();
        var where = start == 0 ? "at the start" : $"after \"{Spanned(savedText, leading)}\"";
        return new(where, Spanned(savedText, saved[start..savedEnd]), Spanned(nowText, now[start..nowEnd]));
    }

    private static bool IsNumber(Match token) => token.Groups["number"].Success;

    private static string Spanned(string text, Match[] tokens) =>
        tokens is [] ? "" : OneLine(text[tokens[0].Index..(tokens[^1].Index + tokens[^1].Length)]);

    [GeneratedRegex(@"(?<number>[-+−]?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?)|\p{L}+|\p{Cs}{2}|\S")]
    private static partial Regex Token();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spacing();
}
