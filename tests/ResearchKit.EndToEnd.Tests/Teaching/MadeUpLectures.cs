using System.Text.Json;

namespace ResearchKit.Tests;

[CollectionDefinition(nameof(MadeUpLectures))]
public sealed class SharingMadeUpLectures : ICollectionFixture<MadeUpLectures>;

/// <summary>
/// A small course, run once. Deck 1 is sound, deck 2 comes from cells, deck 3 has faults, and deck 4 is long.
/// </summary>
public sealed class MadeUpLectures : IDisposable
{
    private const string Sound = """
        # Lecture 1: squares & lines

        Scenario: any

        Minutes: 1

        ## The square of twelve is {{gross}}

        <!-- chart: line -->

        See [the sliders](explore.html#policy=when+needed&pin.W=400).

        Scenario: twelve rows,
        made up.

        Minutes: 2.5

        Notes:
        Ask who knew {{gross}}.

        ## Some rows are enough

        <!-- table: squares rows 1,3,10-12 -->

        ```
        ## not a slide
        Minutes: not a plan
        ```

        Scenario: any
        Minutes: 3
        Notes: Read the last row.
        """;

    private static readonly string Faulty = $$$"""
        Words before any heading.

        {{{Slide("{{unknown}}")}}}
        {{{Slide("<!-- chart: unknown -->")}}}
        {{{Slide("<!-- table: squares rows 13 -->")}}}
        {{{Slide("<!-- table: squares rows 1-9 -->")}}}
        {{{Slide("| averageCost | b |\n|---|---|\n| 1 | 2 |")}}}
        {{{Slide(string.Concat(Enumerable.Repeat("word ", 900)))}}}
        {{{Slide("<span style=\"font-size:20px\">Small print</span>")}}}
        {{{Slide("<div style=\"width:50%\"><!-- chart: line --></div>")}}}
        """;

    /// <summary>Its first headings are also the names of the deck's own controls.</summary>
    private static readonly string Long =
        "# Lecture 4\n\n## Plan\n\n## List\n\n## Controls\n\n[Ours](01-test.ipynb), [theirs](https://example.org/).\n\n"
        + string.Concat(Enumerable.Range(5, 8).Select(number => $"## Point {number}\n\n"));

    private readonly Scratch scratch = new();

    public MadeUpLectures()
    {
        object[] results =
        [
            Cell("code", "#!import setup.csx"),
            Cell("code", """Say($"A gross is {144.0.Quoted("gross"):F0}.");"""),
            Cell("code", """new Chart("x", "y").Line("up", [0, 1], [0, 1]).Level("half", 0.5)""", tag: "line"),
            Cell("code", """Enumerable.Range(1, 12).Select(i => new { Square = i * i }).ToFrame()""", tag: "squares"),
            Cell("markdown", "Replaced by the lecture's own file", slideType: "slide"),
        ];
        object[] slides =
        [
            Cell("markdown", "# From cells\n\nHow?"),
            Cell("markdown", "At once", slideType: "slide"),
            Cell("markdown", "A step later", slideType: "fragment"),
            Cell("markdown", "An aside", slideType: "notes"),
        ];
        SmallCourse.Write(scratch, Notebook(results, lecture: 1));
        scratch.Write("notebooks/02-cells.ipynb", Notebook(slides, lecture: 2));
        scratch.Write("notebooks/lecture-1.md", Sound.ReplaceLineEndings("\r\n"));
        scratch.Write("notebooks/lecture-3.md", Faulty);
        scratch.Write("notebooks/lecture-4.md", Long);
        Run.ToolIn(scratch.Folder, "reproduce").Succeeded();
    }

    internal DeckPage this[int lecture] => new(scratch[$"results/slides/lecture-{lecture}.html"]);

    public void Dispose() => scratch.Dispose();

    private static string Slide(string body) => $"## A title\n\n{body}\n\nScenario: any\n\nMinutes: 1\n";

    private static object Cell(string type, string source, string tag = "", string slideType = "skip") => new
    {
        cell_type = type,
        source,
        metadata = new { tags = new[] { tag }, slideshow = new { slide_type = slideType } },
    };

    private static string Notebook(object[] cells, int lecture) => JsonSerializer.Serialize(
        new { cells, metadata = new { lecture = new { number = lecture, title = "stored" } } });
}
