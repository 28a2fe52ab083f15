namespace ResearchKit.Notebooks;

/// <summary>A sentence whose numbers come from the computation. They are written the same way in every locale.</summary>
/// <param name="sentence">Plain text; a symbol such as T_d gets its subscript.</param>
public sealed class Remark(FormattableString sentence) : IExhibit
{
    /// <inheritdoc/>
    public string ToHtml() => $"<p class=\"rk-remark\">{Markup.Html(ToText())}</p>";

    /// <inheritdoc/>
    public string ToText() => ToString().ReplaceLineEndings(" ");

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant(sentence);
}
