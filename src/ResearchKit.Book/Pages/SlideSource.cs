using System.Text.RegularExpressions;

namespace ResearchKit.Book;

/// <summary>The Markdown of one slide in a lecture's file, sorted into its parts.</summary>
internal sealed partial class SlideSource
{
    private readonly List<string> body = [];
    private readonly List<string> scenario = [];
    private readonly List<string> minutes = [];
    private readonly List<string> notes = [];

    private SlideSource(string heading, IEnumerable<Line> lines)
    {
        Heading = heading;
        var bodyOrNotes = body;
        var isInScenario = false;
        foreach (var (text, isCode) in lines)
        {
            if (isCode)
            {
                bodyOrNotes.Add(text);
                continue;
            }

            switch (text.Split(':', 2))
            {
                case ["Scenario", _]:
                    scenario.Add(text);
                    isInScenario = true;
                    break;
                case ["Minutes", var number]:
                    minutes.Add(number.Trim());
                    isInScenario = false;
                    break;
                case ["Notes", var firstWords]:
                    notes.Add(firstWords.Trim());
                    bodyOrNotes = notes;
                    isInScenario = false;
                    break;
                case var _ when isInScenario && !string.IsNullOrWhiteSpace(text):
                    scenario.Add(text);
                    break;
                default:
                    bodyOrNotes.Add(text);
                    isInScenario = false;
                    break;
            }
        }
    }

    /// <summary>Its first line, with the # or ##. Empty for words that stand before any heading.</summary>
    public string Heading { get; }

    public IReadOnlyList<string> Body => body;

    /// <summary>The paragraph that starts with "Scenario:".</summary>
    public IReadOnlyList<string> Scenario => scenario;

    /// <summary>What follows "Minutes:", for each line that starts so.</summary>
    public IReadOnlyList<string> Minutes => minutes;

    /// <summary>All that follows "Notes:", but for the scenario and the minutes.</summary>
    public IReadOnlyList<string> Notes => notes;

    private bool HasWords => !body.Concat(scenario).Concat(notes).All(string.IsNullOrWhiteSpace);

    /// <summary>Each heading of level 1 or 2 starts a slide, unless it is in a block of code.</summary>
    public static List<SlideSource> Split(string markdown)
    {
        List<SlideSource> slides = [];
        var heading = "";
        List<Line> lines = [];
        foreach (var line in LinesOf(markdown))
        {
            if (line.IsCode || !SlideHeading().IsMatch(line.Text))
            {
                lines.Add(line);
                continue;
            }
            slides.Add(new(heading, lines));
            heading = line.Text;
            lines = [];
        }
        slides.Add(new(heading, lines));

        var beforeAnyHeading = slides[0];
        if (!beforeAnyHeading.HasWords)
            slides.RemoveAt(0);
        return slides;
    }

    private static IEnumerable<Line> LinesOf(string markdown)
    {
        string? openFence = null;
        foreach (var text in markdown.ReplaceLineEndings("\n").Split('\n'))
        {
            yield return new(text, IsCode: openFence is not null);
            if (openFence is null)
                openFence = FenceOpenedBy(text);
            else if (text.TrimStart().StartsWith(openFence, StringComparison.Ordinal))
                openFence = null;
        }
    }

    private static string? FenceOpenedBy(string line) =>
        Fence().Match(line) is { Success: true } fence ? fence.Groups["marks"].Value : null;

    [GeneratedRegex(@"^##?[ \t]")]
    private static partial Regex SlideHeading();

    [GeneratedRegex(@"^\s*(?<marks>`{3,}|~{3,})[^`]*$")]
    private static partial Regex Fence();

    /// <summary>A line of the file. It is code from the line after an opening fence to the closing one.</summary>
    private sealed record Line(string Text, bool IsCode);
}
