using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class ForPapersTests
{
    private static readonly Figure Drawn =
        Figure.Row(new Chart("Rate", "Cost").Line("ours", [1, 2], [40, 50])).Panel("1", "A caption");

    [Fact]
    public void A_tex_file_has_every_row_with_its_text_escaped()
    {
        var frame = new[] { ("[a] 5% & b_2", -1.5), ("λ, T_d, β₁", 2e-7), ("c", double.NaN) }.ToFrame();

        var (_, latex) = new Table(frame, "x.TEX", mostRows: 1).Files().Single();

        const string Rows = """
            \midrule
            {[}a] 5\% \& b\_2 & $-1.5$ \\
            $\lambda$, T$_d$, $\beta$$_1$ & $2.00 \times 10^{-7}$ \\
            c & – \\
            \bottomrule
            """;
        Assert.Contains(Rows.ReplaceLineEndings("\n"), latex);
    }

    [Theory]
    [InlineData("x.csv")]
    [InlineData("x.CSV")]
    [InlineData("x.txt")]
    [InlineData("v1.2/x")]
    public void A_name_that_promises_no_other_format_gets_CSV(string name) =>
        Assert.Equal((name, "value\n1\n"), new Table(Enumerable.Range(1, 1).ToFrame(), name).Files().Single());

    [Fact]
    public void An_unknown_ending_is_refused()
    {
        var frame = Enumerable.Range(1, 1).ToFrame();

        Assert.Contains(".xlsx", Assert.Throws<InvalidInputException>(() => new Table(frame, "x.xlsx")).Message);
        Assert.Throws<InvalidInputException>(() => new Table(frame).Saving("x.md", frame));
    }

    [Fact]
    public void A_saved_figure_has_its_size_and_font_and_no_caption()
    {
        using var scratch = new Scratch();

        Drawn.SaveSvg(scratch["new/cost.svg"], widthMm: 84, heightMm: 60.5, "\"Times\" <&>", fontPoints: 8);

        var svg = XElement.Load(scratch["new/cost.svg"]);
        Assert.Equal(("84mm", "60.5mm"), ((string)svg.Attribute("width"), (string)svg.Attribute("height")));
        Assert.Equal("\"Times\" <&>", (string)svg.Attribute("font-family"));
        Assert.DoesNotContain("caption", svg.Value);
        var pixelsAcross = int.Parse(svg.Attribute("viewBox").Value.Split(' ')[2], CultureInfo.InvariantCulture);
        var letterPixels = (double)svg.Descendants().Last(text => text.Value == "Rate").Attribute("font-size");
        Assert.Equal(8, letterPixels / pixelsAcross * 84 / 25.4 * 72, tolerance: 0.02);
    }

    [Fact]
    public void A_figure_that_is_too_low_is_refused_with_a_height_that_does()
    {
        using var scratch = new Scratch();

        var refusal = Assert.Throws<InvalidInputException>(() => Drawn.SaveSvg(scratch["a.svg"], 84, 10));
        var needed = Regex.Match(refusal.Message, @"height of (\d+) mm").Groups[1].Value;
        Drawn.SaveSvg(scratch["a.svg"], 84, int.Parse(needed, CultureInfo.InvariantCulture));

        Assert.Contains($"height=\"{needed}mm\"", File.ReadAllText(scratch["a.svg"]));
    }

    [Theory]
    [InlineData("a.pdf", 84, 9, "end its name in .svg")]
    [InlineData("a.svg", 3.3, 9, "needs a width of")]
    [InlineData("a.svg", double.NaN, 9, "above 0")]
    [InlineData("a.svg", 84, 0, "above 0")]
    public void A_figure_that_cannot_be_saved_says_why(string name, double width, double points, string reason)
    {
        using var scratch = new Scratch();

        var refusal = Assert.Throws<InvalidInputException>(() => Drawn.SaveSvg(scratch[name], width, 60, null, points));

        Assert.Contains(reason, refusal.Message);
    }
}
