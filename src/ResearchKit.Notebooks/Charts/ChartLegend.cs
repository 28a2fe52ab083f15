using OxyPlot;

namespace ResearchKit.Notebooks;

/// <summary>A chart's legend, in as many centred rows as its width needs.</summary>
internal sealed class ChartLegend
{
    private const double SymbolWidth = 28, SymbolHeight = 14, AfterSymbol = 4, BetweenEntries = 8;

    private readonly List<List<Lettering>> rows = [];

    public ChartLegend(IEnumerable<string> names, double width)
    {
        foreach (var name in names.Select(name => new Lettering(name, width - SymbolWidth - AfterSymbol)))
        {
            if (rows is [.., var last] && WidthOf([.. last, name]) <= width)
                last.Add(name);
            else
                rows.Add([name]);
        }
    }

    public double Height => rows.Sum(HeightOf);

    /// <summary>
    /// Where each name goes, and its symbol. <paramref name="leftFor"/> places a row of a given width.
    /// </summary>
    public IEnumerable<(Lettering Name, ScreenPoint Corner, OxyRect Symbol)> Entries(
        Func<double, double> leftFor, double top)
    {
        foreach (var row in rows)
        {
            var left = leftFor(WidthOf(row));
            foreach (var name in row)
            {
                var corner = new ScreenPoint(left + SymbolWidth + AfterSymbol, top);
                var symbol = new OxyRect(left, top, SymbolWidth, SymbolHeight);
                yield return (name, corner, symbol);
                left += WidthOf([name]) + BetweenEntries;
            }
            top += HeightOf(row);
        }
    }

    private static double WidthOf(List<Lettering> row) =>
        row.Sum(name => SymbolWidth + AfterSymbol + name.Width) + BetweenEntries * (row.Count - 1);

    private static double HeightOf(List<Lettering> row) => row.Max(name => name.Height);
}
