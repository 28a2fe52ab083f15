using System.Text.RegularExpressions;

namespace ResearchKit.Notebooks;

/// <summary>
/// Folds away what a solution shows, until the reader asks for it. A solution is a cell whose first line is a comment
/// such as <c>// Solution 2</c>, or in a project <c>// Worked solution</c>. The fold is part of the output, since
/// VS Code ignores the metadata that hides an output, and JupyterLab drops it on Run All.
/// </summary>
public static partial class SolutionFold
{
    private static readonly AsyncLocal<string?> Title = new();

    /// <summary>
    /// If the cell is a solution, folds what it shows. That lasts until the calling async method returns.
    /// </summary>
    public static void BeginCell(string code)
    {
        if (FirstLine().Match(code) is { Success: true } solution)
            Title.Value = solution.Groups["title"].Value;
    }

    /// <summary>The exhibit's HTML, which is folded if a solution is showing it.</summary>
    public static string Html(IExhibit exhibit) => Title.Value is { } title
        ? $"<details class=\"rk-solution\"><summary style=\"cursor:pointer\">{title}: {KindOf(exhibit)}</summary>"
            + $"{exhibit.ToHtml()}</details>"
        : exhibit.ToHtml();

    /// <summary>An output or a cell of prose without its fold, for a page that folds the whole cell.</summary>
    internal static string Unfolded(string html) => Fold().Replace(html, "${inside}");

    private static string KindOf(IExhibit exhibit) => exhibit switch
    {
        CheckOutcome { Passed: false } => "✗ a check that failed",
        CheckOutcome or PassedCheck => "a check",
        Remark => "a remark",
        Table => "a table",
        Chart or Figure or XPlotFigure => "a chart",
        _ => "a result",
    };

    [GeneratedRegex(@"\A\s*// (?<title>Solution [0-9]+|Worked solution)(, checked in code)?[ \t]*\r?\n")]
    private static partial Regex FirstLine();

    [GeneratedRegex(
        @"\A<details class=""rk-solution""><summary[^>]*>[^<]*</summary>(?<inside>.*)</details>\z",
        RegexOptions.Singleline)]
    private static partial Regex Fold();
}
