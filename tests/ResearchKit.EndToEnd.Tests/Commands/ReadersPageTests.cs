using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace ResearchKit.Tests;

/// <summary>A reader's Markdown and outputs look in the book as they do in Jupyter.</summary>
public class ReadersPageTests
{
    /// <summary>Markdown, and its HTML with ⟨ ⟩ round a formula in a line and ⟦ ⟧ round a displayed one.</summary>
    private static readonly (string Markdown, string Html)[] Prose =
    [
        ("~~~\necho $$\n~~~\n\nthen $$u$$", "<pre><code>echo $$\n</code></pre>\n<p>then ⟦u⟧</p>"),
        ("dear: $$\n~~~\necho $$\n~~~", "<p>dear: $$</p>\n<pre><code>echo $$\n</code></pre>"),
        ("    $u$", "<pre><code>$u$\n</code></pre>"),
        ("a ` and $u$\n\nand `v`", "<p>a ` and ⟨u⟩</p>\n<p>and <code>v</code></p>"),
        ("$5, or `u$v`", "<p>$5, or <code>u$v</code></p>"),
        ("> $$\n> u\n> - v\n> $$", "<blockquote>\n<p>⟦u\n- v⟧</p>\n</blockquote>"),
        ("> $$\n> u\n>\n> v\n> $$", "<blockquote>\n<p>⟦u\n\nv⟧</p>\n</blockquote>"),
        ("- so $$u\n  + v$$\n- $u$", "<ul>\n<li>so ⟦u\n+ v⟧</li>\n<li>⟨u⟩</li>\n</ul>"),
        ("$$\nu\n=\nv\n$$\n- item", "<p>⟦u\n=\nv⟧</p>\n<ul>\n<li>item</li>\n</ul>"),
        ("$$\nu\n\n- v\n$$\nafter", "<p>⟦u\n\n- v⟧</p>\n<p>after</p>"),
        ("dear: $$\n\n*cheap*: $$", "<p>dear: $$</p>\n<p><em>cheap</em>: $$</p>"),
        ("\\begin{align*}\nu \\\\\n- v\n\\end{align*}", "<p>⟦\\begin{align*}\nu \\\\\n- v\n\\end{align*}⟧</p>"),
        (@"\\(u_1\\) and \\[v_1\\]", "<p>⟨u_1⟩ and ⟦v_1⟧</p>"),
        (@"$ u + v $ and $\text{if $u$}$", @"<p>⟨u + v⟩ and ⟨\text{if $u$}⟩</p>"),
        (@"\$u\$, \\$v and $\$w$", @"<p>$u$, $v and ⟨\$w⟩</p>"),
        ("$5 and $10, $5-$10, and $u$", "<p>$5 and $10, $5-$10, and ⟨u⟩</p>"),
        ("5 $ or 10 $", "<p>5 $ or 10 $</p>"),
        ("- $5\n- $10", "<ul>\n<li>$5</li>\n<li>$10</li>\n</ul>"),
        ("*$u^*$* and _$v_1$_ $w_*$", "<p><em>⟨u^*⟩</em> and <em>⟨v_1⟩</em> ⟨w_*⟩</p>"),
        ("[$a](x?$top=1&$skip=2)", "<p><a href=\"x?$top=1&amp;$skip=2\">$a</a></p>"),
        ("![$u$](x.png)", "<p><img src=\"x.png\" alt=\"$u$\" /></p>"),
        ("so <code>$u$</code> $v$", "<p>so <code>$u$</code> ⟨v⟩</p>"),
        ("<div title=\"$u$\">$u<v$ <code>$w$</code></div>", "<div title=\"$u$\">⟨u&lt;v⟩ <code>$w$</code></div>"),
        ("| $|u|$ | $5 |\n|-|-|\n| $6 | $v$ |", "<table>\n<thead>\n<tr>\n<th>⟨|u|⟩</th>\n<th>$5</th>\n</tr>\n</thead>\n"
            + "<tbody>\n<tr>\n<td>$6</td>\n<td>⟨v⟩</td>\n</tr>\n</tbody>\n</table>"),
    ];

    /// <summary>A line of C#, and the HTML of what it shows.</summary>
    private static readonly (string Code, string Html)[] Outputs =
    [
        ("""Console.Write("10% done"); Console.Write("\r99"); Console.Write("\r\nab\bc\r");""",
            "<pre>99% done\nac</pre>"),
        ("""Console.Write("\u001b[31mlong\u001b[0m\rso");""", "<pre>song</pre>"),
        ("""Console.Write("\u001b[31m<a>\u001b[1mb\u001b[m\u001b[2K\u001b[?25lc");""",
            "<pre><span style=\"color:#e75c58;\">&lt;a&gt;</span>"
            + "<span style=\"color:#b22b31;font-weight:bold;\">b</span>c</pre>"),
        ("""Console.Write("\u001b[38;5;196;48;2;1;2;3md");""",
            "<pre><span style=\"color:rgb(255,0,0);background:rgb(1,2,3);\">d</span></pre>"),
        ("""@"\[u \\[2pt] v\]".DisplayAs("text/latex");""", "<p>⟦u \\\\[2pt] v⟧</p>\n"),
        ("""@"*so* \(u\) < $$v$$".DisplayAs("text/latex");""", "<p>*so* ⟨u⟩ &lt; ⟦v⟧</p>\n"),
        ("""@"u \\[2pt] w".DisplayAs("text/latex");""", "<p>⟦u \\\\[2pt] w⟧</p>\n"),
    ];

    private static readonly string[] TakenNames = ["Index", "report", "explore", "manual-commands"];

    private static readonly Lazy<(Dictionary<string, string> Files, string Log)> Book = new(Reproduce);

    public static TheoryData<int> ProseCases => [.. Enumerable.Range(0, Prose.Length)];

    public static TheoryData<int> OutputCases => [.. Enumerable.Range(0, Outputs.Length)];

    public static TheoryData<string> Names => [.. TakenNames];

    private static string Page => Book.Value.Files["01-test.html"];

    [Theory]
    [MemberData(nameof(ProseCases))]
    public void Formulas_are_found_where_they_were_meant(int index) =>
        Assert.Equal(Prose[index].Html, Bracketed(Page).Split("<!-- case -->")[index + 1].Trim());

    [Theory]
    [MemberData(nameof(OutputCases))]
    public void An_output_shows_as_in_Jupyter(int index) =>
        Assert.Contains($"<div class=\"output\">{Outputs[index].Html}</div>", Bracketed(Page));

    [Fact]
    public void An_SVG_gets_the_namespaces_that_it_lacks()
    {
        var data = Regex.Match(Page, "data:image/svg\\+xml;base64,([^\"]+)").Groups[1].Value;

        var svg = XElement.Parse(Encoding.UTF8.GetString(Convert.FromBase64String(data)));

        Assert.Equal("http://www.w3.org/2000/svg", svg.Name.NamespaceName);
        Assert.Equal("#a", svg.Elements().Single().Attribute("{http://www.w3.org/1999/xlink}href").Value);
    }

    [Fact]
    public void Headings_have_distinct_anchors_in_both_styles()
    {
        var ids = Regex.Matches(Page, " id=\"([^\"]+)\"").Select(id => id.Groups[1].Value).ToList();

        Assert.Distinct(ids);
        Assert.All(["my-part", "my-part-1", "My-Part", "Is-$u$-big?", "In-HTML"], id => Assert.Contains(id, ids));
        Assert.Contains("<li><a href=\"#my-part-1\">My Part</a></li>", Page);
    }

    [Theory]
    [InlineData("01-test.html", "<title>A bold Plan &amp; more · ResearchKit</title>")]
    [InlineData("index.html", "<a href=\"01-test.html\">A <strong>bold</strong> <code>Plan</code> &amp; more</a>")]
    [InlineData("lecture-1.html", "<header>A bold Plan &amp; more</header>")]
    [InlineData("report.html", "<title>Our article</title>")]
    public void A_title_shows_no_Markdown(string page, string html) => Assert.Contains(html, Book.Value.Files[page]);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_notebook_with_the_name_of_another_page_gets_its_own(string name)
    {
        Assert.Contains($"Mine is {name}", Book.Value.Files[$"{name}-notebook.html"]);
        Assert.Contains($"The page of {name}.ipynb is {name}-notebook.html", Book.Value.Log);
        Assert.Contains($"<a href=\"{name}-notebook.html#My-Part\">", Page);
    }

    [Fact]
    public void The_font_has_its_licence_beside_it() =>
        Assert.Contains("GUST Font License", Book.Value.Files["latinmodern-math.otf.LICENSE.txt"]);

    /// <summary>
    /// A formula of one letter comes typeset if the course happens to use it too, and otherwise as TeX.
    /// </summary>
    private static string Bracketed(string html) => Regex.Replace(
        Regex.Replace(html, "<span class=\"math\"><math><mrow><mi>(.)</mi></mrow></math></span>", "⟨$1⟩"),
        "(?s)<span class=\"math( display)? tex\">(.*?)</span>",
        formula => formula.Groups[1].Success ? $"⟦{formula.Groups[2]}⟧" : $"⟨{formula.Groups[2]}⟩");

    private static object Cell(string type, string source, string slide = "skip") =>
        new { cell_type = type, source, metadata = new { slideshow = new { slide_type = slide } } };

    private static object Words(string source) => Cell("markdown", source);

    private static (Dictionary<string, string>, string) Reproduce()
    {
        object[] cells =
        [
            Words("# A **bold** `Plan` &amp; [more](index.html) #"),
            Cell("markdown", "## My Part", "slide"),
            Words("## My Part\n\n## Is $u$ big?\n\n<h3>In HTML</h3>"),
            .. TakenNames.Select(name => Words($"[there]({name}.ipynb#My-Part)")),
            .. Outputs.Select(output => Cell("code", output.Code)),
            Cell("code", """ "<svg viewBox='0 0 1 1'><use xlink:href='#a'/></svg>".DisplayAs("image/svg+xml");"""),
            .. Prose.SelectMany(prose => new[] { Words("<!-- case -->"), Words(prose.Markdown) }),
            Words("<!-- case -->"),
        ];
        using var scratch = new Scratch();
        var metadata = new { lecture = new { number = 1 } };
        SmallCourse.Write(scratch, JsonSerializer.Serialize(new { cells, metadata }), withLibraries: false);
        scratch.Write("notebooks/article.md", "# Our *article*");
        foreach (var name in TakenNames)
        {
            var notebook = new { cells = new[] { Words($"Mine is {name}") } };
            scratch.Write($"notebooks/{name}.ipynb", JsonSerializer.Serialize(notebook));
        }

        var run = Run.ToolIn(scratch.Folder, "reproduce").Succeeded();

        var files = Directory.GetFiles(scratch["results"], "*", SearchOption.AllDirectories);
        return (files.ToDictionary(Path.GetFileName, File.ReadAllText), run.Errors);
    }
}
