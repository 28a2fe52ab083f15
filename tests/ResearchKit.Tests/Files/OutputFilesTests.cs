using ResearchKit.Notebooks;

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
    public void Csv_keeps_formulas_as_text_and_numbers_as_numbers() => Assert.Equal(
        "name,value\n'=1+1,-1.5\n'@a,-1.5\n\"a;=b\",-1.5\n",
        new[] { "=1+1", "@a", "a;=b" }.Select(name => new { name, value = -1.5 }).ToFrame().ToCsv());
}
