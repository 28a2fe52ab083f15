using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A check, shown with a tick if it held and with a cross if it did not.</summary>
public sealed class CheckOutcome : IExhibit
{
    private const string Advice =
        "If you changed a value, the prose around this check may no longer describe your numbers.";

    private readonly string text;
    private readonly ExerciseRecord? record;

    internal CheckOutcome(string text, bool passed, ExerciseRecord? record = null)
    {
        this.text = text;
        this.record = record;
        Passed = passed;
    }

    /// <summary>Whether it held.</summary>
    public bool Passed { get; }

    /// <summary>Checks that the size of an error is within a tolerance. NaN is within none.</summary>
    public static CheckOutcome Within(string what, double error, double tolerance)
    {
        var size = Math.Abs(error);
        return new(Invariant($"{what}: error {size:0.0e+0}, tolerance {tolerance:0.#e+0}"), size <= tolerance);
    }

    /// <summary>Checks a statement that the prose makes.</summary>
    public static CheckOutcome That(string statement, bool holds) => new(statement, holds);

    /// <summary>
    /// This check, for a reader to see. Where <see cref="LiveCell.IsUnattended"/>, a failed one throws instead.
    /// </summary>
    public CheckOutcome ToShow() => LiveCell.IsUnattended ? Required() : this;

    /// <inheritdoc/>
    public string ToHtml()
    {
        Replies.Writing(this);
        var data = record?.Attributes;
        return Passed
            ? $"<p class=\"rk-check\"{data}><b style=\"color:#009e73\">✓</b> {Markup.Html(text)}</p>"
            : $"<p class=\"rk-failed\"{data} style=\"border-left:4px solid #d55e00;padding-left:.6em\">"
                + $"<b style=\"color:#d55e00\">✗ Check failed.</b> {Markup.Html(text)}<br><small>{Advice}</small></p>";
    }

    /// <inheritdoc/>
    public string ToText()
    {
        Replies.Writing(this);
        return Passed ? $"✓ {text}" : $"✗ Check failed. {text}\n{Advice}";
    }

    internal CheckOutcome Required() => Passed ? this : throw new InvalidOperationException($"Check failed. {text}");
}
