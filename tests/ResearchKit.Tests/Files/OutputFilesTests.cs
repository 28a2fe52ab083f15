using ResearchKit.Notebooks;
using ResearchKit.Notebooks.Publishing;

namespace ResearchKit.Tests;

public class OutputFilesTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_write_that_stops_part_way_leaves_the_old_files_and_nothing_else(bool isCancelled)
    {
        using var scratch = new Scratch();
        using var source = new CancellationTokenSource();
        var old = scratch.Write("a.csv", "old");
        IEnumerable<(string, byte[])> Files()
        {
            yield return (old, [1]);
            if (isCancelled)
                source.Cancel();
            yield return (Path.Combine(old, "under a file"), [2]);
        }

        var error = Record.Exception(() => OutputFiles.Write(Files(), source.Token));

        Assert.IsType(isCancelled ? typeof(OperationCanceledException) : typeof(InvalidInputException), error);
        Assert.Equal([old], Directory.GetFileSystemEntries(scratch.Folder));
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void A_file_that_cannot_take_its_place_brings_back_the_old_ones()
    {
        using var scratch = new Scratch();
        var old = scratch.Write("a.csv", "old");
        IEnumerable<(string, byte[])> Files()
        {
            yield return (old, [1]);
            yield return (scratch["new.csv"], [2]);
            yield return (scratch["blocked"], [3]);
            Directory.CreateDirectory(scratch["blocked"]);
        }

        var error = Assert.Throws<InvalidInputException>(() => OutputFiles.Write(Files(), CancellationToken.None));

        Assert.Contains("close it", error.Message);
        Assert.Equal([old], Directory.GetFiles(scratch.Folder));
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void The_drafts_of_a_killed_run_are_removed_and_no_other_file()
    {
        using var scratch = new Scratch();
        scratch.Write(".abcd1234.xyz.partial", "of an earlier release");
        scratch.Write(".999999999-abcd1234.xyz.partial", "of no process");
        string[] kept = [$".{Environment.ProcessId}-abcd1234.xyz.partial", ".notes.partial", "a.csv"];
        foreach (var name in kept)
            scratch.Write(name, "");

        OutputFiles.Write([(scratch["a.csv"], [1])], CancellationToken.None);

        Assert.Equal(kept, Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Csv_keeps_formulas_as_text_and_numbers_as_numbers() => Assert.Equal(
        "name,value\n'=1+1,-1.5\n'@a,-1.5\n\"a;=b\",-1.5\n",
        new[] { "=1+1", "@a", "a;=b" }.Select(name => new { name, value = -1.5 }).ToFrame().ToCsv());
}
