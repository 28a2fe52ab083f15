using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A slider or a choice of the <see cref="Explorer"/>.</summary>
/// <param name="Key">Its name in the page's address.</param>
/// <param name="Label">Its name on the page.</param>
/// <param name="Values">Its positions. Numbers make a slider, and words a choice.</param>
/// <param name="Start">The position that the page opens with.</param>
public sealed record Knob(string Key, string Label, IReadOnlyList<object> Values, object Start);

/// <summary>
/// The page with sliders, which a cell shows and <c>researchkit reproduce</c> writes as <c>explore.html</c>.
/// Every combination of positions is solved here and embedded, so the page holds no model.
/// </summary>
public sealed class Explorer : IExhibit
{
    /// <summary>Hidden in an editor, where it would lead nowhere. The book is known by its style sheet.</summary>
    private const string LinkInBook =
        "<style>:root:has(link[href='assets/book.css']) .rk-sliders-link{display:block}</style>"
        + "<p class=\"rk-sliders-link\" hidden>"
        + "<a href=\"explore.html\">Open the sliders on a page of their own</a></p>";

    private readonly IReadOnlyList<Knob> controls;
    private readonly (Result? Best, string Sentence)[] positions;

    /// <param name="controls">From top to bottom.</param>
    /// <param name="solve">The best plan for a setting, which has each control's value under its key.</param>
    /// <param name="describe">A sentence on a best plan.</param>
    public Explorer(
        IReadOnlyList<Knob> controls,
        Func<IReadOnlyDictionary<string, object>, Result> solve,
        Func<Result, string> describe)
    {
        (Result?, string) Solved(Dictionary<string, object> setting)
        {
            try
            {
                var best = solve(setting);
                return (best, describe(best));
            }
            catch (NoPlanException none)
            {
                return (null, none.Message);
            }
        }

        this.controls = controls;
        var settings = Settings(controls).AsParallel().AsOrdered().WithCancellation(Supervision.Or(default));
        positions = [.. settings.Select(Solved)];
        var firstReason = positions.FirstOrDefault().Sentence;
        if (!Plans.Any())
            throw new NoPlanException($"No position of the controls has a plan. {firstReason}");
    }

    /// <summary>The best plans, of the positions that have one.</summary>
    public IEnumerable<Result> Plans => positions.Select(position => position.Best).OfType<Result>();

    private string Page => field ??= ExplorerPage.Write(controls, positions);

    /// <summary>The page in a frame, and a sentence, which is all that an untrusted notebook shows.</summary>
    public string ToHtml()
    {
        // In single quotes, the many double quotes of the data need no escape.
        var page = Markup.Escape(Page).Replace("'", "&#39;", StringComparison.Ordinal);
        return "<iframe title=\"Explore the best plan\" style=\"width:100%;height:680px;border:0;background:#fff\" "
            + $"srcdoc='{page}'></iframe><p>{ToText()}</p>{LinkInBook}";
    }

    /// <inheritdoc/>
    public string ToText() => Invariant($"{positions.Length} positions, of which {Plans.Count()} have a plan. ")
        + "If you see no sliders, trust or run the notebook, or open explore.html, which is part of the book.";

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files() => [("explore.html", Page)];

    /// <summary>Every combination of positions. The page counts on the last control changing fastest.</summary>
    private static Dictionary<string, object>[] Settings(IReadOnlyList<Knob> controls)
    {
        IEnumerable<IEnumerable<(string Key, object Value)>> settings = [[]];
        foreach (var knob in controls)
        {
            settings =
                from setting in settings
                from value in knob.Values
                select setting.Append((knob.Key, value));
        }
        return [.. settings.Select(setting => setting.ToDictionary())];
    }
}
