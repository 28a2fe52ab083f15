using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using static System.FormattableString;
using static ResearchKit.Notebooks.Rounded;

namespace ResearchKit.Notebooks;

/// <summary>
/// Writes the page of an <see cref="Explorer"/>. Many positions share a best plan, and many plans a curve or a
/// sentence, so the page holds each once and refers to it by number.
/// </summary>
internal sealed class ExplorerPage
{
    /// <summary>Enough significant digits to draw with.</summary>
    private const int DrawingDigits = 4;

    /// <summary>Enough for a difference in sales to give the margin to two decimals.</summary>
    private const int SalesDigits = 8;

    private static readonly string[] Parts =
        ["explore.css", "explore-chart.js", "explore-comparison.js", "explore-address.js", "explore.js"];

    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerOptions.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private readonly Numbering paths = new();
    private readonly Numbering sentences = new();

    private ExplorerPage()
    {
    }

    /// <summary>The whole page, which needs no other file.</summary>
    public static string Write(IReadOnlyList<Knob> controls, (Result? Best, string Sentence)[] positions)
    {
        var page = Resource("explore.html");
        foreach (var part in Parts)
            page = page.Replace("{{" + part + "}}", Resource(part), StringComparison.Ordinal);
        return page.Replace("{{data}}", new ExplorerPage().Data(controls, positions), StringComparison.Ordinal);
    }

    private static string Resource(string name) => Markup.Resource(typeof(ExplorerPage).Assembly, name);

    private string Data(IReadOnlyList<Knob> controls, (Result? Best, string Sentence)[] positions)
    {
        var answers = new Numbering();
        var answerAt = positions
            .Select(position => Answer(position.Best, position.Sentence))
            .Select(answer => answers.Of(JsonSerializer.Serialize(answer, Json)))
            .ToArray();
        var data = new
        {
            controls = controls.Select((knob, index) => new
            {
                knob.Key,
                knob.Label,
                values = knob.Values.Select(Frames.Text),
                start = Frames.Text(knob.Start),
                isSlider = knob.Start is not string,
                isPolicy = KeepsScenario(index, controls, positions),
            }),
            likeSales = PlanComparison.LikeSales,
            gridHeight = StockCurve.Height,
            kinds = PlanReport.CostsByKind(default).Select(row => row.Kind),
            paths = paths.Texts,
            sentences = sentences.Texts,
            answers = answers.Texts.Select(answer => JsonNode.Parse(answer)),
            // Not part of an answer, because warehouses with room to spare share one.
            capacities = positions.Select(position => position.Best?.Scenario.WarehouseCapacity),
            positions = answerAt,
        };
        return JsonSerializer.Serialize(data, Json);
    }

    /// <summary>Whether a control changes only how a scenario is planned for, as a choice of policy does.</summary>
    private static bool KeepsScenario(
        int control, IReadOnlyList<Knob> controls, (Result? Best, string Sentence)[] positions)
    {
        // The last control changes fastest, so one step of this control passes so many positions.
        var step = controls.Skip(control + 1).Aggregate(1, (product, later) => product * later.Values.Count);
        var sweep = step * controls[control].Values.Count;
        var alikeButForIt =
            from position in positions.Index()
            let best = position.Item.Best
            where best is not null
            group (best.Scenario, best.Model) by (position.Index / sweep, position.Index % step);
        return alikeButForIt.All(scenarios => scenarios.Distinct().Count() == 1);
    }

    private object Answer(Result? best, string sentence)
    {
        if (best is null)
            return new { sentence = sentences.Of(sentence) };
        StockCurve[] curves = [StockCurve.AtVendor(best), StockCurve.InWarehouse(best), StockCurve.OnDisplay(best)];
        return new
        {
            sentence = sentences.Of(sentence),
            // `reproduce --verify` finds the costs by this name, as text, and compares nothing else of the page.
            cost = ToDecimals(best.AverageCost, 2),
            profit = best.AverageProfit is { } profit ? ToDecimals(profit, 2) : null,
            sales = Rounded(best.SalesPerYear, SalesDigits),
            m = best.Plan.Shipments,
            n = best.Plan.Transfers,
            q = Math.Round(best.Plan.TransferSize, 1),
            cycle = Rounded(best.CycleTime, DrawingDigits),
            sizes = sentences.Of(Sizes(best.Plan)),
            freight = sentences.Of(Freight(best.Scenario)),
            curves = curves.Select(Packed).ToArray(),
            costs = PlanReport.CostsByKind(best.Costs)
                .Select(row => new[] { Math.Round(row.Vendor), Math.Round(row.Buyer) }),
        };
    }

    private double[] Packed(StockCurve curve) =>
        [Rounded(curve.Low, DrawingDigits), Rounded(curve.High, DrawingDigits), curve.Width, paths.Of(curve.Path)];

    private static string Sizes(Plan plan) => plan.Feeds is { } feeds
        ? Invariant($"Transfers from each shipment: {string.Join(", ", feeds)}.")
        : Invariant($"Ratio of a shipment to the one before: {plan.Ratio:G4}.");

    private static string Freight(Scenario scenario) => scenario is { ShipmentCost: 0, TransferCost: 0 }
        ? "No freight."
        : Invariant($"Freight: {scenario.ShipmentCost:G6} a shipment, {scenario.TransferCost:G6} a transfer.");

    private static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
