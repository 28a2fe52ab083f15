using Newtonsoft.Json;
using XPlot.Plotly;
using static System.FormattableString;
using static ResearchKit.Notebooks.PlotlyNumbers;

namespace ResearchKit.Notebooks;

/// <summary>
/// Describes a chart to plotly.js, through XPlot's types. XPlot's own HTML is not used: it has a random id, and lets a
/// series name close the script element.
/// </summary>
internal static class PlotlyChart
{
    /// <summary>In pixels. A marker on a line must not hide its dashes, and a lone one must be seen.</summary>
    private const int MarkerSizeOnLine = 4, MarkerSizeAlone = 9;

    /// <summary>In pixels. Thicker lines show their colour better, and hide each other sooner.</summary>
    private const int LineWidth = 2;

    public static readonly JsonSerializerSettings Settings = new()
    {
        NullValueHandling = NullValueHandling.Ignore,
        StringEscapeHandling = StringEscapeHandling.EscapeHtml,
    };

    /// <summary>The traces and the layout, as JSON with no single quote or angle bracket in it.</summary>
    public static string Json(Chart chart, int height)
    {
        var patches = chart.Patches.Select(Filled);
        var lines = chart.Curves.Zip(chart.Looks, chart.Shapes)
            .Select(line => Trace(curve: line.First, look: line.Second, shape: line.Third));
        var data = Surfaces(chart.Surface).Concat(patches).Concat(lines);
        var layout = PlotlyLayout.Of(chart, height);
        return JsonConvert.SerializeObject(new { data, layout }, Settings);
    }

    /// <summary>A circle is Plotly's default, and needs no name.</summary>
    private static string? Symbol(PointShape shape) => shape switch
    {
        PointShape.Square => "square",
        PointShape.Diamond => "diamond",
        PointShape.Triangle => "triangle-up",
        _ => null,
    };

    private static Scatter Trace(Curve curve, LineLook look, PointShape shape)
    {
        var (colour, dashes) = look;
        var joinedMode = curve.HasMarkers ? "lines+markers" : "lines";
        var dashLengths = dashes.Select(length => Invariant($"{LineWidth * length}px"));
        var dash = dashes.Length == 0 ? "solid" : string.Join(",", dashLengths);
        return new()
        {
            name = Markup.Html(curve.Name),
            showlegend = curve.IsListed,
            x = Short(curve.X),
            y = Short(curve.Y),
            mode = curve.IsJoined ? joinedMode : "markers",
            marker = new()
            {
                color = colour,
                symbol = Symbol(shape),
                size = curve.IsJoined ? MarkerSizeOnLine : MarkerSizeAlone,
                line = new() { color = "white", width = curve.IsJoined ? 0 : 1 },
            },
            line = new() { color = colour, width = LineWidth, dash = dash },
            hoverinfo = curve.Name == "" ? "x+y" : "x+y+name",
        };
    }

    /// <summary>The outline of each tile, with a gap before the next.</summary>
    private static Scatter Filled(Patch patch)
    {
        const int PointsInOutline = 6;
        static double[] OutlineX(Tile tile) => [tile.Left, tile.Right, tile.Right, tile.Left, tile.Left, double.NaN];
        static double[] OutlineY(Tile tile) => [tile.Bottom, tile.Bottom, tile.Top, tile.Top, tile.Bottom, double.NaN];
        var notes = patch.Tiles.SelectMany(tile => Enumerable.Repeat(Markup.Html(tile.Note), PointsInOutline));
        return new()
        {
            name = Markup.Html(patch.Name),
            showlegend = patch.Name != "",
            x = Short(patch.Tiles.SelectMany(OutlineX)),
            y = Short(patch.Tiles.SelectMany(OutlineY)),
            mode = "lines",
            fill = "toself",
            fillcolor = patch.Colour,
            line = new() { color = patch.Colour, width = patch.IsRegion ? 0.5 : 0 },
            text = patch.IsRegion ? null : notes.ToArray(),
            hoverinfo = patch.IsRegion ? "name" : "text+name",
        };
    }

    /// <summary>Each band's colour at both its edges, since plotly.js blends from one stop to the next.</summary>
    private static object[][] Stops(SignScale scale) =>
    [
        .. from band in scale.Bands.Index()
           from edge in new double[] { band.Index, band.Index + 1 }
           let colour = Invariant($"rgb({band.Item.R},{band.Item.G},{band.Item.B})")
           select new object[] { edge / scale.Bands.Length, colour },
    ];

    private static IEnumerable<Trace> Surfaces(Surface? surface)
    {
        if (surface is null)
            yield break;
        var z = surface.Values.Select(row => Short(row)).ToArray();
        var map = new Heatmap
        {
            x = Short(surface.X),
            y = Short(surface.Y),
            z = z,
            colorscale = "Viridis",
            hoverinfo = "x+y+z",
            colorbar = new() { title = Markup.Html(surface.Title), titleside = "right", thickness = 14 },
        };
        if (surface.Signs is { } signs)
        {
            map.colorscale = Stops(signs);
            map.zauto = false;
            map.zmin = signs.Low;
            map.zmax = signs.High;
        }
        yield return map;
        if (surface.Contour is { } level)
        {
            yield return new Contour
            {
                x = Short(surface.X),
                y = Short(surface.Y),
                z = z,
                autocontour = false,
                contours = new() { start = level, end = level, size = 1, coloring = "none" },
                line = new() { color = "black", width = 2 },
                showscale = false,
                showlegend = false,
                hoverinfo = "skip",
            };
        }
    }
}
