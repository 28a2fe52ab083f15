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
/// <param name="Width">Across the page.</param>
/// <param name="Height">Of one row of charts.</param>
/// <param name="IsStacked">Whether charts that stand side by side go one under another, as on a phone.</param>
public sealed record DrawnSize(int Width, int Height, bool IsStacked = false);

/// <summary>A chart's numbers or its picture, as a file that has no name yet.</summary>
/// <param name="Ending"><c>.csv</c> or <c>.svg</c>.</param>
/// <param name="Text">What the file holds.</param>
public sealed record Download(string Ending, string Text);

/// <summary>A file that an exhibit asks for, by its path within the results.</summary>
public sealed record ExhibitFile(string Path, string Text);

/// <summary>All that a page needs of an exhibit, as plain data that can leave the process which made it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Quoted">The values that it names with <see cref="Quotes.Quoted"/>, as it writes them.</param>
/// <param name="Files">Its files.</param>
/// <param name="Downloads">The numbers and the pictures of its charts, where its files do not have them.</param>
/// <param name="Fitted">Its HTML, with its charts as pictures, at each size that was asked for.</param>
public sealed record ExhibitRecord(
    ExhibitKind Kind,
    IReadOnlyList<KeyValuePair<string, string>> Quoted,
    IReadOnlyList<ExhibitFile> Files,
    IReadOnlyList<Download> Downloads,
    IReadOnlyList<KeyValuePair<DrawnSize, string>> Fitted)
{
    /// <summary>Records a value that a cell showed. Null if it is neither an exhibit nor a chart of XPlot's.</summary>
    public static ExhibitRecord? Of(object? value, IEnumerable<DrawnSize> sizes)
    {
        var exhibit = value is XPlot.Plotly.PlotlyChart chart ? new XPlotFigure(chart) : value as IExhibit;
        if (exhibit is null)
            return null;
        var quoted = (exhibit as Remark)?.Quoted ?? [];
        return new(
            KindOf(exhibit),
            [.. quoted.Select(value => KeyValuePair.Create(value.Name, value.Text))],
            [.. exhibit.Files().Select(file => new ExhibitFile(file.Path, file.Text))],
            [.. DownloadsOf(exhibit)],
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

    private static IEnumerable<Download> DownloadsOf(IExhibit exhibit) => exhibit switch
    {
        Chart chart => Figure.Row(chart).Downloads(),
        Figure figure => figure.Downloads(),
        XPlotFigure figure => figure.Downloads(),
        SideBySide row => row.Parts.SelectMany(DownloadsOf),
        _ => [],
    };

    private static string HtmlAt(IExhibit exhibit, DrawnSize size) => exhibit switch
    {
        Chart chart => HtmlAt(Figure.Row(chart), size),
        Figure figure when size.IsStacked =>
            string.Concat(figure.Columns().Select(column => column.ToPicture(size.Width, size.Height))),
        SideBySide row when size.IsStacked => string.Concat(row.Parts.Select(part => HtmlAt(part, size))),
        Figure figure => figure.ToPicture(size.Width, size.Height),
        SideBySide row => SideBySide.Row(
            row.Parts.Select(part => HtmlAt(part, size with { Width = size.Width / row.Parts.Count }))),
        _ => exhibit.ToHtml(),
    };
}
