namespace ResearchKit.Notebooks;

/// <summary>The text above and below a chart's plot at a given width, and the height in pixels that it takes.</summary>
internal sealed class ChartFrame
{
    /// <summary>
    /// In pixels: the blank edge of a picture, the gap between texts, and from an axis to its labels.
    /// </summary>
    public const double Edge = 4, Gap = 4, TickRoom = 9;

    /// <summary>A plot lower than this shows nothing, so the picture grows instead.</summary>
    private const double LowestPlot = 44;

    /// <summary>Up to this height a plot grows to keep the words of a title whole. Past it, they break.</summary>
    private const double TallestForWholeWords = 3 * LowestPlot;

    /// <summary>A title beside the plot that needs more lines than this makes the plot taller instead.</summary>
    private const int MostTitleLines = 3;

    /// <summary>
    /// The share of the width that the names of rows may take, and that names along the bottom divide.
    /// </summary>
    private const double RowNameShare = 0.45, CategoryShare = 0.7;

    public ChartFrame(Chart chart, int width)
    {
        Chart = chart;
        Width = width;
        var room = width - 2 * Edge;
        Title = new(chart.Title, room, fontSize: 14, isBold: true);
        XTitle = new(chart.XTitle, room);
        Legend = new(chart.LegendNames, room);
        RowNames = [.. chart.RowNames.Select(label => new Lettering(label, RowNameShare * width))];
        var names = chart.Categories ?? [];
        var slot = CategoryShare * width / Math.Clamp(names.Count, 1, PlotDrawing.MostCategories);
        Categories = [.. names.Select(name => new Lettering(name, slot))];
        TickRow = TickRoom + Categories.Append(new("0")).Max(label => label.Height);
    }

    public Chart Chart { get; }

    public int Width { get; }

    public Lettering Title { get; }

    public Lettering XTitle { get; }

    public ChartLegend Legend { get; }

    public Lettering[] RowNames { get; }

    public Lettering[] Categories { get; }

    /// <summary>The height of the ticks under the plot, with their labels.</summary>
    public double TickRow { get; }

    /// <summary>The top label of the vertical axis may stand half above the plot.</summary>
    public double Above => Math.Ceiling(WithGap(Title.Height) + TickRoom);

    public double Below => Math.Ceiling(TickRow + WithGap(XTitle.Height) + WithGap(Legend.Height) + Edge);

    public static double WithGap(double length) => length == 0 ? 0 : length + Gap;

    /// <summary>A title to stand beside the plot. It may reach down beside the ticks.</summary>
    public Lettering SideTitle(string text, double plotHeight) => new(text, plotHeight + TickRow);

    /// <summary>The height of the plot: the one wanted, or more if its text needs that.</summary>
    public double PlotHeight(double wanted)
    {
        var rowHeight = RowNames.Select(name => name.Height).DefaultIfEmpty().Max();
        var allRows = rowHeight * (RowNames.Length + BarRows.SpareRows);
        var least = Math.Ceiling(Math.Max(LowestPlot, allRows));
        var height = Math.Max(Math.Floor(wanted), least);
        bool IsCramped(string title)
        {
            var longestWord = title.Split(' ').Max(word => new Lettering(word).Width);
            var breaksShortWord = longestWord > height + TickRow && height < TallestForWholeWords;
            return breaksShortWord || SideTitle(title, height).Lines.Count > MostTitleLines;
        }
        while (IsCramped(Chart.YTitle) || IsCramped(Chart.Surface?.Title ?? ""))
            height += Gap;
        return height;
    }
}
