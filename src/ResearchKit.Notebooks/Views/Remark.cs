namespace ResearchKit.Notebooks;

/// <summary>
/// A sentence whose numbers come from the computation. They are written the same way in every locale.
/// </summary>
/// <param name="sentence">Plain text; a symbol such as T_d gets its subscript.</param>
public sealed class Remark(FormattableString sentence) : IExhibit
{
    /// <summary>The values that were named with <see cref="Quotes.Quoted"/>.</summary>
    internal IReadOnlyList<(string Name, string Text)> Quoted => Quotes.In(sentence);

    /// <summary>What it records, if it is an exercise's reply.</summary>
    internal ExerciseRecord? Record { get; init; }

    /// <inheritdoc/>
    public string ToHtml() => $"<p class=\"rk-remark\"{Record?.Attributes}>{Markup.Html(ToText())}</p>";

    /// <inheritdoc/>
    public string ToText() => ToString().ReplaceLineEndings(" ");

    /// <inheritdoc/>
    public override string ToString()
    {
        Replies.Writing(this);
        return FormattableString.Invariant(sentence);
    }
}
