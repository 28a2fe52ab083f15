using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>A picture of where the units of one cycle go, from production to sale or decay.</summary>
/// <param name="result">The plan whose flows are written on the arrows.</param>
public sealed class GoodsPath(Result result) : IExhibit
{
    /// <summary>In pixels: the picture, where its first arrow and first box start, and the step to the next.</summary>
    private const int Width = 870, Height = 200, FirstArrow = 10, FirstBox = 110, Step = 250;

    /// <inheritdoc/>
    public string ToHtml()
    {
        var boxes = Places().Select((place, i) =>
            Place(FirstBox + Step * i, place.Name, place.Detail, place.Decay, place.Lost));
        var arrows = Flows().Select((flow, i) => Flow(FirstArrow + Step * i, flow.Name, flow.Units));
        var drawing = "<g font-size=\"17\" text-anchor=\"middle\" fill=\"#222\">"
            + "<path d=\"M360 32v-6h400v6\" fill=\"none\" stroke=\"#888\"/>"
            + "<text x=\"560\" y=\"18\" fill=\"#555\">at the buyer</text>"
            + string.Concat(boxes.Concat(arrows)) + "</g>";
        return $"<div class=\"rk-diagram\">{Markup.Picture(SvgChart.Wrap(drawing, Width, Height), ToText())}</div>"
            + "<p style=\"opacity:.75;font-size:.85em\">The numbers are units in one cycle.</p>";
    }

    /// <inheritdoc/>
    public string ToText()
    {
        var flows = Flows().Select(flow => $"{flow.Name} {Rounded.ToDecimals(flow.Units, 1)}");
        var losses = Places().Select(place => $"{place.Name} {Rounded.ToDecimals(place.Lost, 1)}");
        return $"Units in one cycle: {string.Join(" → ", flows)}. Lost to decay: {string.Join(", ", losses)}.";
    }

    private (string Name, string Detail, string Decay, double Lost)[] Places() =>
    [
        ("Vendor", "makes P a year", "α₁", result.Scenario.VendorDecay * result.VendorStockTime),
        ("Warehouse", "holds at most W", "β", result.Scenario.WarehouseDecay * result.WarehouseStockTime),
        ("Display", "from q + x to x", result.Model?.DisplayDecay is null ? "δ" : "θ(t)", result.UnitsLostOnDisplay),
    ];

    private (string Name, double Units)[] Flows() =>
    [
        ("made", result.Scenario.ProductionRate * result.ProductionTime),
        ("m shipments", result.ShipmentSchedule.Sum(shipment => shipment.Size)),
        ("n transfers", result.Plan.Transfers * result.Plan.TransferSize),
        ("sold", result.UnitsSold),
    ];

    /// <summary>Ten million and more would not fit between two boxes in full.</summary>
    private static string Brief(double units) =>
        units < 1e7 ? Rounded.ToDecimals(units, 1) : Invariant($"{units:0.###e0}");

    private static string Place(int x, string name, string detail, string decay, double lost)
    {
        var units = Brief(lost);
        return Invariant($"""
        <g transform="translate({x} 42)"><rect x="7" width="136" height="70" rx="8" fill="#e8f1f8" stroke="#0072b2"/>
        <text x="75" y="30" font-size="20" font-weight="bold">{name}</text><text x="75" y="55">{detail}</text>
        <path d="M75 72v38m-5-8l5 8l5-8" fill="none" stroke="#d55e00" stroke-width="2"/>
        <text x="75" y="128">decay at rate {decay}</text><text x="75" y="150" font-weight="bold">{units}</text></g>
        """);
    }

    private static string Flow(int x, string name, double units) => Invariant($"""
        <g transform="translate({x} 77)"><path d="M4 0h92m-8-5l8 5l-8 5" fill="none" stroke="#222" stroke-width="2"/>
        <text x="50" y="-10">{name}</text><text x="50" y="25" font-weight="bold">{Brief(units)}</text></g>
        """);
}
