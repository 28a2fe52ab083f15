using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;

namespace ResearchKit.Notebooks;

/// <summary>
/// The attributes of plotly.js that a picture follows, or that change only the chart's style. Any other rules it out.
/// </summary>
internal static partial class XPlotAttributes
{
    private static readonly Dictionary<string, Predicate<JToken>> OfAnyTrace = Allowed(
        (Anything, "type name uid showlegend legendgroup hoverinfo marker.line.color marker.line.width"),
        (value => value is JArray list && list.All(item => item is JValue), "x y"),
        (OneOf("true", "false", "legendonly"), "visible"),
        (OneOf("x", "x1"), "xaxis"),
        (OneOf("y", "y1"), "yaxis"),
        (IsPositive, "opacity marker.opacity"),
        (IsVisibleColour, "marker.color"));

    private static readonly Dictionary<string, Predicate<JToken>> OfScatter = Allowed(
        (Anything, "text textposition textfont line.dash connectgaps"),
        (OneOf("lines", "markers", "lines+markers", "markers+lines"), "mode"),
        (OneOf("linear", "hv", "vh"), "line.shape"),
        (OneOf("none"), "fill"),
        (value => value is JValue, "marker.symbol"),
        (IsPositive, "line.width marker.size"),
        (IsVisibleColour, "line.color"));

    private static readonly Dictionary<string, Predicate<JToken>> OfBar = Allowed((OneOf("v", "h"), "orientation"));

    private static readonly Dictionary<string, Predicate<JToken>> OfLayout = Allowed(
        (Anything, "title titlefont font width height autosize margin showlegend legend hovermode dragmode"),
        (Anything, "paper_bgcolor plot_bgcolor bargap bargroupgap"),
        (OneOf("group", "stack", "relative"), "barmode"),
        (value => value is JObject, "xaxis yaxis"));

    private static readonly Dictionary<string, Predicate<JToken>> OfAxis = Allowed(
        (Anything, "title titlefont tickfont tickangle ticks ticklen tickwidth tickcolor nticks tick0 dtick"),
        (Anything, "showgrid gridcolor gridwidth showline linecolor linewidth mirror fixedrange hoverformat"),
        (Anything, "zeroline zerolinecolor zerolinewidth exponentformat showexponent _isSubplotObj"),
        (OneOf("-", "linear", "log", "date", "category"), "type"),
        (OneOf("true", "reversed"), "autorange"),
        (OneOf("normal", "tozero"), "rangemode"),
        (value => value is JArray { Count: 2 } ends && ends.All(IsNumber), "range"));

    public static void RequireKnownTrace(JObject trace)
    {
        var kind = (string?)trace["type"] ?? "scatter";
        var own = kind switch
        {
            "scatter" or "scattergl" => OfScatter,
            "bar" => OfBar,
            _ => throw new NoPictureException($"it has a {kind}, and a picture has only lines, points and bars"),
        };
        var known = OfAnyTrace.Concat(own).ToDictionary();
        Require(trace, path: "", known, owner: $"its {kind}'s ");
    }

    public static void RequireKnownLayout(JObject layout)
    {
        Require(layout, path: "", OfLayout, owner: "its layout's ");
        foreach (var axis in new[] { "xaxis", "yaxis" })
        {
            var settings = layout[axis]?.DeepClone() as JObject ?? [];
            // A range turns autorange off, whether or not that is spelled out.
            if (settings["range"] is not null && Text(settings["autorange"]) == "false")
                settings.Remove("autorange");
            Require(settings, path: "", OfAxis, owner: $"its layout's {axis}.");
        }
    }

    /// <summary>A value as JavaScript would write it.</summary>
    public static string Text(JToken? value) => value switch
    {
        JValue { Value: bool flag } => flag ? "true" : "false",
        JValue single => Frames.Text(single.Value),
        _ => "",
    };

    private static void Require(JObject group, string path, Dictionary<string, Predicate<JToken>> known, string owner)
    {
        foreach (var attribute in group.Properties().Where(attribute => attribute.Value.Type != JTokenType.Null))
        {
            var name = path + attribute.Name;
            if (known.TryGetValue(name, out var isAllowed) && isAllowed(attribute.Value))
                continue;
            if (attribute.Value is JObject inner)
                Require(inner, name + ".", known, owner);
            else
                throw new NoPictureException($"a picture cannot follow {owner}{name}{Quoted(attribute.Value)}");
        }
    }

    private static string Quoted(JToken value) => value is JValue ? $" = \"{Text(value)}\"" : "";

    /// <summary>The test of each attribute, from rules that list their attributes with spaces between.</summary>
    private static Dictionary<string, Predicate<JToken>> Allowed(params (Predicate<JToken> Test, string Names)[] rules)
    {
        Dictionary<string, Predicate<JToken>> tests = [];
        foreach (var (test, names) in rules)
        {
            foreach (var name in names.Split(' '))
                tests.Add(name, test);
        }
        return tests;
    }

    private static bool Anything(JToken value) => true;

    private static Predicate<JToken> OneOf(params string[] words) => value => words.Contains(Text(value));

    private static bool IsNumber(JToken value) => value.Type is JTokenType.Integer or JTokenType.Float;

    private static bool IsPositive(JToken value) => IsNumber(value) && (double)value > 0;

    /// <summary>A colour for each point carries data, and a blank one hides a trace, as under floating bars.</summary>
    private static bool IsVisibleColour(JToken value) =>
        value.Type == JTokenType.String
        && !BlankColour().IsMatch(Text(value).Replace(" ", "", StringComparison.Ordinal));

    [GeneratedRegex(@"^(transparent|white|#f{3,8}|#\w{6}00|#\w{3}0|rgba?\(255,255,255.*|\w+a\(.*,[0.]+\))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex BlankColour();
}
