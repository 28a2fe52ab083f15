using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

/// <summary>
/// Notebook files as other editors write them, and as <c>reproduce</c> writes them for those editors.
/// </summary>
public class NotebookFileTests
{
    private const string Executed = "results/notebooks/01-test.ipynb";

    [Fact]
    public void Outputs_are_saved_as_VS_Code_saves_them()
    {
        using var scratch = new Scratch();
        const string Code = """
            Console.Write("a\n\nb\n");
            "c\u00a0😀\u001b\\u00A0\nd".Display("text/plain");
            "AAAA".DisplayAs("image/png");
            """;

        Reproduce(scratch, "{}", Cell(Code)).Succeeded();

        var file = File.ReadAllText(scratch[Executed]);
        var unindented = string.Concat(file.Split('\n').Select(line => line.TrimStart(' ')));
        Assert.Contains("""{"name": "stdout","output_type": "stream","text": ["a\n","\n","b\n"]}""", unindented);
        Assert.Contains("\"text/plain\": [\"c\u00a0😀" + """\u001b\\u00A0\n","d"]""", unindented);
        Assert.Contains("""{"data": {"image/png": "AAAA"},"metadata": {},"output_type": "display_data"}""", unindented);
        Assert.StartsWith(
            """{"cells": [{"cell_type": "code","execution_count": 1,"metadata": {},"outputs":""", unindented);
        Assert.EndsWith("\n}\n", file);
    }

    [Fact]
    public void Magic_commands_work_in_a_notebook_that_Jupyter_made()
    {
        using var scratch = new Scratch();

        Reproduce(
            scratch,
            """{ "kernelspec": { "language": "C#", "name": ".net-csharp" }, "language_info": { "name": "C#" } }""",
            Cell("#!value --name word\nshared"),
            Cell("#!share --from value word\nword"),
            Cell("#!set --name copy --value @value:word\ncopy + \" again\""),
            Cell("#!set --name third --value @value:word\nthird + \" too\"",
                """{ "dotnet_interactive": { "language": "c#" } }"""))
            .Succeeded();

        // The value kernel shows what it stores.
        Assert.Equal("shared\nshared\nshared again\nshared too", SmallCourse.Shown(scratch[Executed]));
    }

    [Theory]
    [InlineData("""{ "kernelspec": { "language": "F#", "name": ".net-fsharp" } }""", "F#")]
    [InlineData("""{ "kernelspec": { "name": ".net-fsharp" } }""", ".net-fsharp")]
    [InlineData("""{ "language_info": { "name": "python" } }""", "python")]
    public void A_notebook_for_another_kernel_is_refused(string metadata, string language)
    {
        using var scratch = new Scratch();

        var run = Reproduce(scratch, metadata, Cell("1"));

        run.Failed(1, "01-test.ipynb, cell 1");
        Assert.Contains($"{language}, is not supported", run.Errors);
    }

    [Fact]
    public void Cell_metadata_of_the_wrong_type_is_ignored()
    {
        using var scratch = new Scratch();

        Reproduce(
            scratch,
            """{ "kernelspec": 3 }""",
            Cell("\"a\"", """{ "tags": [1, null, {}, "solution"], "slideshow": "slide" }"""),
            Cell("\"b\"", """{ "tags": 1, "slideshow": { "slide_type": 2 }, "polyglot_notebook": [] }"""),
            Cell("\"c\"", "[]"))
            .Succeeded();

        Assert.Equal("a\nb\nc", SmallCourse.Shown(scratch[Executed]));
    }

    [Theory]
    [InlineData("""{ "lecture": "three" }""", "{}", "01-test.ipynb: the notebook's \"lecture\" metadata")]
    [InlineData("{}", """{ "source": [1] }""", "The source of its cell 2")]
    [InlineData("{}", "7", "Its cell 2 is not")]
    public void What_cannot_be_ignored_is_named(string metadata, string secondCell, string message)
    {
        using var scratch = new Scratch();

        Reproduce(scratch, metadata, Cell("1"), JsonNode.Parse(secondCell)).Failed(2, message);
    }

    private static object Cell(string source, string metadata = "{}") =>
        new { source, cell_type = "code", metadata = JsonNode.Parse(metadata) };

    private static Run Reproduce(Scratch scratch, string metadata, params object[] cells)
    {
        var notebook = JsonSerializer.Serialize(new { metadata = JsonNode.Parse(metadata), cells });
        SmallCourse.Write(scratch, notebook, withLibraries: false);
        return Run.ToolIn(scratch.Folder, "reproduce");
    }
}
