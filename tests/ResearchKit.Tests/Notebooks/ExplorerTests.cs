using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ExplorerTests
{
    /// <summary>The last two warehouses have room to spare, so they share a best plan.</summary>
    private static readonly Explorer Capacities = new(
        [new("W", "The buyer's <b>room</b> & more", [400, 5000, 6000], Start: 400)],
        at => Optimizer.Solve(Scenario.Paper with { WarehouseCapacity = (int)at["W"] }),
        _ => "It's \"best\".");

    [Fact]
    public void A_cell_shows_the_whole_page_in_a_frame_and_a_sentence_under_it()
    {
        var shown = Regex.Match(Capacities.ToHtml(), "^<iframe [^>]*srcdoc='([^'<>]*)'></iframe><p>3 positions");

        Assert.Equal(Capacities.Files().Single().Text, WebUtility.HtmlDecode(shown.Groups[1].Value));
    }

    [Fact]
    public void Positions_with_the_same_best_plan_share_one_answer()
    {
        var page = Capacities.Files().Single().Text;
        var data = JsonNode.Parse(Regex.Match(page, @"positions \} = (.*);").Groups[1].Value);

        Assert.Equal("[0,1,1]", data["positions"].ToJsonString());
        Assert.Equal("4208.67", (string)data["answers"][0]["cost"]);
    }
}
