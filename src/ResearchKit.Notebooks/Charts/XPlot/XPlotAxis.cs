using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using OxyPlot.Axes;
using static ResearchKit.Notebooks.XPlotAttributes;

namespace ResearchKit.Notebooks;

/// <summary>One axis of an XPlot chart, which places values as plotly.js does.</summary>
internal sealed partial class XPlotAxis
{
    /// <summary>plotly.js guesses an axis's type from about this many values, evenly spaced.</summary>
    private const double SampleSize = 1000;

    /// <summary>The years that a picture places. They leave the axis room for a margin within the calendar.</summary>
    private const int FirstYear = 1000, LastYear = 8999;

    private static readonly string[] DateFormats =
        ["yyyy-MM", "yyyy-MM-dd", "yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss.FFFFFFF"];

    private readonly string letter, type;
    private readonly JToken settings;

    /// <summary>The place of each name, in the order of first appearance. Empty unless the axis has names.</summary>
    private readonly OrderedDictionary<string, int> categories = [];

    /// <param name="letter">x or y.</param>
    /// <param name="listed">Drawn or not. The first that has values sets the type, unless the layout does.</param>
    /// <param name="drawn">The traces whose values need a place.</param>
    /// <param name="layout">The chart's layout.</param>
    public XPlotAxis(string letter, IEnumerable<JObject> listed, IEnumerable<JObject> drawn, JObject layout)
    {
        this.letter = letter;
        settings = layout[letter + "axis"] as JObject ?? [];
        var givenType = Text(settings["type"]);
        type = givenType is "" or "-" ? GuessType(FirstValues(listed)) : givenType;
        if (IsDate && letter == "y")
            throw new NoPictureException("it has dates on its y axis");
        if (IsCategory)
        {
            foreach (var name in drawn.SelectMany(NamesIn))
                categories.TryAdd(name, categories.Count);
        }
    }

    public string Title => XPlotPicture.Words(settings["title"]);

    public bool IsLog => type == "log";

    public bool IsDate => type == "date";

    public bool IsCategory => type == "category";

    /// <summary>The names at 0, 1 and so on.</summary>
    public string[] Categories => [.. categories.Keys.Select(name => XPlotPicture.Words(name))];

    /// <summary>Where a drawn trace's points stand, with NaN for a gap. Values that are left out are 0, 1, ….</summary>
    public double[] Places(JObject trace)
    {
        if (trace[letter] is not JArray && (IsCategory || IsDate))
            throw new NoPictureException($"one of its traces has no {letter} on a {type} axis");
        var count = XPlotTrace.Length(trace);
        double[] places = trace[letter] is JArray values
            ? [.. values.Take(count).Select(Place)]
            : [.. Enumerable.Range(0, count).Select(index => (double)index)];
        if (IsLog && places.Any(place => place <= 0))
            throw new NoPictureException($"it has a value of 0 or less on its logarithmic {letter} axis");
        return places;
    }

    /// <summary>From the left or bottom end to the other, so a reversed axis starts with its greatest value.</summary>
    public (double From, double To) Range(IEnumerable<double> shown)
    {
        var autorange = Text(settings["autorange"]);
        var isAutomatic = autorange is not ("" or "false");
        if (settings["range"] is JArray ends && !isAutomatic)
            return GivenRange(ends);

        if (type == "linear" && Text(settings["rangemode"]) == "tozero")
            shown = shown.Append(0);
        var range = categories.Count > 0 ? (-0.5, categories.Count - 0.5) : AxisRange.Around(shown, IsLog);
        var (min, max) = range ?? throw new NoPictureException("it has no values to draw");
        return autorange == "reversed" ? (max, min) : (min, max);
    }

    /// <summary>plotly.js takes the ends of a log axis as exponents.</summary>
    private (double From, double To) GivenRange(JArray ends)
    {
        double End(int index) => IsLog ? Math.Pow(10, (double)ends[index]) : (double)ends[index];
        var from = End(0);
        var to = End(1);
        var canShowEnds = AxisRange.CanShow(from, IsLog) && AxisRange.CanShow(to, IsLog);
        if (IsDate || from == to || !canShowEnds)
            throw new NoPictureException($"a picture cannot follow its layout's {letter}axis.range");
        return (from, to);
    }

    private JArray FirstValues(IEnumerable<JObject> traces)
    {
        var valuesByTrace = traces.Select(trace => trace[letter]).OfType<JArray>();
        return valuesByTrace.FirstOrDefault(values => values.Count > 0) ?? [];
    }

    private IEnumerable<string> NamesIn(JObject trace)
    {
        if (trace[letter] is not JArray values)
            return [];
        var ofPoints = values.Take(XPlotTrace.Length(trace));
        return ofPoints.Where(value => value.Type != JTokenType.Null).Select(Text);
    }

    /// <summary>As in axis_autotype.js, distinct names must be more than twice as many as distinct numbers.</summary>
    private static string GuessType(JArray values)
    {
        var texts = Sample(values).Select(Text).Distinct().ToArray();
        if (texts.Any(LikeDate().IsMatch))
            return "date";
        var numbers = texts.Count(text => double.IsFinite(Number(text)));
        var names = texts.Length - numbers;
        return names > 2 * numbers ? "category" : "linear";
    }

    /// <summary>Evenly spaced values, less the gaps.</summary>
    private static IEnumerable<JToken> Sample(JArray values)
    {
        var stride = Math.Max(1, (values.Count - 1) / SampleSize);
        var count = (int)Math.Ceiling(values.Count / stride);
        for (var i = 0; i < count; i++)
        {
            var nearest = (int)Math.Floor(i * stride + 0.5);
            if (values.ElementAtOrDefault(nearest) is { Type: not JTokenType.Null } value)
                yield return value;
        }
    }

    /// <summary>plotly.js reads a number out of text, past signs such as $ and % and separators of thousands.</summary>
    private static double Number(string text)
    {
        var bare = text.Trim().Trim('\'', '"', '%', '$', '#', ',', ' ');
        var digits = string.Concat(bare.Split(',', ' '));
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : double.NaN;
    }

    private double Place(JToken value)
    {
        if (value.Type == JTokenType.Null)
            return double.NaN;
        var text = Text(value);
        if (IsCategory)
            return categories[text];
        return IsDate ? Date(text) : Number(text);
    }

    /// <summary>In days. plotly.js shows the time as it is written, whatever its zone.</summary>
    private double Date(string text)
    {
        var written = Zone().Replace(text, "").Replace('T', ' ');
        var isDate = DateTime.TryParseExact(written, DateFormats, CultureInfo.InvariantCulture, default, out var date);
        if (!isDate || date.Year is < FirstYear or > LastYear)
            throw new NoPictureException($"its {letter} axis has dates, and a picture cannot place \"{text}\" there");
        return DateTimeAxis.ToDouble(date);
    }

    /// <summary>A year of two or four digits and a month, which plotly.js may take for a date.</summary>
    [GeneratedRegex(@"^\s*-?(\d\d){1,2}-(0?[1-9]|1[0-2])(-\d|\s*$)")]
    private static partial Regex LikeDate();

    [GeneratedRegex(@"(?<=:\d\d(\.\d+)?)(Z|[+-]\d\d:\d\d)$")]
    private static partial Regex Zone();
}
