using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ResearchKit.Notebooks;
using ResearchKit.Tables;

namespace ResearchKit.Tests;

public class ApiIndexTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>
    /// Goes by names, so it also asks for a member of ours whose name a notebook uses for another. What is
    /// public only for the book's sake does not count.
    /// </summary>
    [Fact]
    public void Every_type_and_member_that_a_notebook_uses_is_named_in_the_manual()
    {
        var types = new[] { typeof(Scenario), typeof(Sweep), typeof(FileTable) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type.Namespace != typeof(Notebooks.Publishing.Markup).Namespace);
        var ours = types.SelectMany(type => type.GetMembers(Declared).Append(type)).Select(member => member.Name)
            .Except(typeof(object).GetMembers().Select(member => member.Name));
        var scripts = Directory.GetFiles(Repository.At("notebooks"), "*.csx").Select(File.ReadAllText);
        var cells = Directory.GetFiles(Repository.At("notebooks"), "*.ipynb").SelectMany(CodeCells);
        var used = ours.Intersect(scripts.Concat(cells).SelectMany(Names)).ToArray();
        var manual = File.ReadAllText(Repository.At("docs/api.md"));
        var named = Regex.Matches(manual, "(?s)```.*?```|`.*?`").SelectMany(code => Names(code.Value));

        var missing = used.Except(named).Order().ToArray();

        Assert.Contains(nameof(CycleFigure.PlotCycle), used);
        Assert.True(missing is [], $"docs/api.md does not name {string.Join(", ", missing)}.");
    }

    private static IEnumerable<string> CodeCells(string notebook) =>
        from cell in JsonNode.Parse(File.ReadAllText(notebook))["cells"].AsArray()
        where (string)cell["cell_type"] == "code"
        select string.Concat(cell["source"].AsArray().Select(line => (string)line));

    private static IEnumerable<string> Names(string code) =>
        Regex.Matches(Regex.Replace(code, "//.*", ""), @"\w+").Select(word => word.Value);
}
