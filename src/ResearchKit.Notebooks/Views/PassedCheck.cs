using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A check that held. One that does not hold throws, and so fails its notebook.</summary>
public sealed class PassedCheck : IExhibit
{
    private readonly string text;

    private PassedCheck(string text, bool passed) =>
        this.text = passed ? text : throw new InvalidOperationException($"Check failed. {text}");

    /// <summary>Checks that the size of an error is within a tolerance. NaN is within none.</summary>
    public static PassedCheck Within(string what, double error, double tolerance) =>
        new(Invariant($"{what}: error {Math.Abs(error):0.0e+0}, tolerance {tolerance:0.#e+0}"), Math.Abs(error) <= tolerance);

    /// <summary>Checks a statement that the prose makes.</summary>
    public static PassedCheck That(string statement, bool holds) => new(statement, holds);

    /// <inheritdoc/>
    public string ToHtml() => $"<p class=\"rk-check\"><b style=\"color:#009e73\">✓</b> {Markup.Html(text)}</p>";
}
