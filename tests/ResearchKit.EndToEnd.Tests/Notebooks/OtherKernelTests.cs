using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ResearchKit.Tests;

public class OtherKernelTests
{
    public static TheoryData<string> Names => [.. Reproduction.NotebookNames];

    internal static void AssertRunsUnderRepl(string folder, string name)
    {
        using var scratch = new Scratch();

        Run.Of(Run.Start("dotnet-repl", folder, ["--run", name, "--exit-after-run", "--output-path", scratch[name]], ("LC_ALL", "de_DE.UTF-8"))).Succeeded();

        Assert.Null(Tolerant.Difference(SmallCourse.Shown(Repository.At($"notebooks/{name}")), SmallCourse.Shown(scratch[name])));
    }

    [TheoryNeeding("dotnet-repl")]
    [MemberData(nameof(Names))]
    public void Dotnet_repl_shows_the_same_outputs_even_in_a_comma_locale(string name) => AssertRunsUnderRepl(Repository.At("notebooks"), name);

    [TheoryNeeding("dotnet-interactive")]
    [InlineData("07-warehouse-capacity.ipynb")]
    [InlineData("10-verdicts.ipynb")]
    public async Task The_kernel_of_VS_Code_shows_the_same_outputs_when_every_cell_is_run_twice(string name)
    {
        using var kernel = Process.Start(Run.Start("dotnet-interactive", Repository.At("notebooks"), ["stdio"]));
        try
        {
            List<string> shown = [];
            foreach (var (index, code) in SmallCourse.CodeCells(Repository.At($"notebooks/{name}")).Select(cell => SmallCourse.Text(cell["source"])).Index())
            {
                var first = await Submit(kernel, code, $"first{index}");
                Assert.Equal(first, await Submit(kernel, code, $"second{index}"));
                shown.AddRange(first);
            }
            Assert.Null(Tolerant.Difference(SmallCourse.Shown(Repository.At($"notebooks/{name}")), string.Join("\n", shown)));
        }
        finally
        {
            kernel.Kill(entireProcessTree: true);
        }
    }

    private static async Task<List<string>> Submit(Process kernel, string code, string token)
    {
        await kernel.StandardInput.WriteLineAsync(JsonSerializer.Serialize(new { token, commandType = "SubmitCode", command = new { code, targetKernelName = "csharp" } }));
        List<string> shown = [];
        while (true)
        {
            var line = await kernel.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(5));
            if (line == "")
                continue;
            var message = JsonNode.Parse(line);
            var kind = (string)message["eventType"];
            Assert.True(kind != "CommandFailed", line);
            if (kind is "DisplayedValueProduced" or "ReturnValueProduced")
                shown.Add((string)message["event"]["formattedValues"].AsArray().Single(value => (string)value["mimeType"] == "text/html")["value"]);
            if (kind == "CommandSucceeded" && (string)message["command"]["token"] == token)
                return shown;
        }
    }
}
