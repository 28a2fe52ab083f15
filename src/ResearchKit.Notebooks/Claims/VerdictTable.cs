using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A claim's verdict in one reading, with what a reader needs to weigh it.</summary>
/// <param name="Claim">Its name, such as C1.</param>
/// <param name="Says">The claim in a sentence.</param>
/// <param name="Reading">The version of the model.</param>
/// <param name="Score">How its cases fared.</param>
/// <param name="Evidence">The numbers, in sentences.</param>
/// <param name="Unchanged">How many variations of the figure leave the verdict as it is.</param>
/// <param name="Variations">How many apply.</param>
public sealed record Ruling(
    string Claim, string Says, Reading Reading, Score Score, string Evidence, int Unchanged, int Variations);

/// <summary>Verdicts at a glance, in colour and in words: a row for each claim and a column for each reading.</summary>
/// <param name="rulings">Every claim must have the same readings.</param>
public sealed class VerdictTable(IReadOnlyList<Ruling> rulings) : IExhibit
{
    private const string Key =
        "Beside each verdict: the cases (lines or points of a figure) that pass its test, out of those tested.";

    private const string NearMissKey =
        " “Partly” with none passing means that the effect is there, but not as claimed.";

    private const string StarKey = " A star marks a verdict that changes under some variation of our ranges.";

    /// <inheritdoc/>
    public string ToHtml()
    {
        var rows = rulings.GroupBy(ClaimCells).Select(Row);
        var readings = rulings.Select(ruling => $"<th>{ResultFields.Word(ruling.Reading)}</th>").Distinct();
        var hasNearMiss = rulings.Any(ruling => ruling.Score is { Verdict: Verdict.Partly, Passed: 0 });
        var key = Key + (hasNearMiss ? NearMissKey : "") + StarKey;
        return Markup.Style + "<div class=\"rk-scroll\"><table class=\"rk-table rk-verdicts\">"
            + $"<thead><tr><th></th><th>The paper says</th>{string.Concat(readings)}</tr></thead><tbody>"
            + string.Concat(rows)
            + $"</tbody></table></div><p class=\"rk-note\">{key}</p>";
    }

    /// <inheritdoc/>
    public IEnumerable<(string Path, string Text)> Files()
    {
        var rows = rulings.Select(ruling => new
        {
            claim = ruling.Claim,
            reading = ruling.Reading,
            verdict = ruling.Score.Verdict,
            evidence = ruling.Evidence,
            passed = ruling.Score.Passed,
            cases = ruling.Score.Cases,
            effect = Math.Round(ruling.Score.Effect, 3) + 0.0, // Adding 0 turns −0 into 0.
            unchanged = ruling.Unchanged,
            variations = ruling.Variations,
        });
        return [("claims.csv", rows.ToFrame().ToCsv())];
    }

    private static string ClaimCells(Ruling ruling) =>
        $"<td>{Markup.Html(ruling.Claim)}</td><td class=\"s\">{Markup.Html(ruling.Says)}</td>";

    private static string Row(IGrouping<string, Ruling> claim) =>
        $"<tr>{claim.Key}{string.Concat(claim.Select(Cell))}</tr>";

    private static string Cell(Ruling ruling)
    {
        var score = ruling.Score;
        var star = ruling.Unchanged < ruling.Variations ? "*" : "";
        var (sign, colour) = score.Verdict switch
        {
            Verdict.Holds => ("✓", "#c9ebdc"),
            Verdict.Partly => ("~", "#fcefc0"),
            _ => ("✗", "#f6cdb8"),
        };
        var word = ResultFields.Word(score.Verdict);
        return $"<td style=\"background:{colour};color:#111\"><b>{sign}&nbsp;{word}{star}</b> "
            + Invariant($"<small>{score.Passed}/{score.Cases}</small></td>");
    }
}
