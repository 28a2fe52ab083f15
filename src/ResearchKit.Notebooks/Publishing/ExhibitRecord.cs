namespace ResearchKit.Notebooks.Publishing;

/// <summary>What a page may do with an exhibit.</summary>
public enum ExhibitKind
{
    /// <summary>A sentence, a report, or a reader's own exhibit.</summary>
    Other,

    /// <summary>A tick or a cross, which a slide leaves out.</summary>
    Check,

    /// <summary>A table.</summary>
    Table,

    /// <summary>A chart or a diagram, or several in a row.</summary>
    Picture,
}

/// <summary>The size at which a chart is drawn, in pixels.</summary>
public sealed record DrawnSize(int Width, int Height);

/// <summary>A file that an exhibit asks for, by its path within the results.</summary>
public sealed record ExhibitFile(string Path, string Text);

/// <summary>All that a page needs of an exhibit, as plain data that can leave the process which made it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Quoted">The values that it names with <see cref="Quotes.Quoted"/>, as it writes them.</param>
/// <param name="Files">Its files.</param>
/// <param name="Fitted">Its HTML, with its charts as pictures, at each size that was asked for.</param>
public sealed record ExhibitRecord(
    ExhibitKind Kind,
    IReadOnlyList<KeyValuePair<string, string>> Quoted,
    IReadOnlyList<ExhibitFile> Files,
    IReadOnlyList<KeyValuePair<DrawnSize, string>> Fitted)
{
    /// <summary>Records an exhibit.</summary>
    public static ExhibitRecord Of(IExhibit exhibit, IEnumerable<DrawnSize> sizes)
    {
        var quoted = (exhibit as Remark)?.Quoted ?? [];
        return new(
            KindOf(exhibit),
            [.. quoted.Select(value => KeyValuePair.Create(value.Name, value.Text))],
            [.. exhibit.Files().Select(file => new ExhibitFile(file.Path, file.Text))],
            [.. sizes.Select(size => KeyValuePair.Create(size, HtmlAt(exhibit, size)))]);
    }

    /// <summary>An output's HTML without the fold of a solution, for a page that folds the whole cell.</summary>
    public static string Unfolded(string html) => SolutionFold.Unfolded(html);

    private static ExhibitKind KindOf(IExhibit exhibit) => exhibit switch
    {
        CheckOutcome => ExhibitKind.Check,
        Table or VerdictTable => ExhibitKind.Table,
        Chart or Figure or SideBySide or GoodsPath => ExhibitKind.Picture,
        _ => ExhibitKind.Other,
    };

    private static string HtmlAt(IExhibit exhibit, DrawnSize size) => exhibit switch
    {
        Chart chart => HtmlAt(Figure.Row(chart), size),
        Figure figure => figure.ToPicture(size.Width, size.Height),
        SideBySide row => SideBySide.Row(
            row.Parts.Select(part => HtmlAt(part, size with { Width = size.Width / row.Parts.Count }))),
        _ => exhibit.ToHtml(),
    };
}
