namespace ResearchKit.Tests;

/// <summary>Stands in for another system, whose exp, log and pow differ from ours in the last place.</summary>
public class OtherMathsLibraryTests
{
    /// <summary>
    /// The path of a shared library that has those functions, such as openlibm. Linux alone loads it.
    /// </summary>
    private const string Library = "RESEARCHKIT_OTHER_LIBM";

    /// <summary>A notebook's cell computes this table, and it is written with every digit.</summary>
    private const string UnroundedTable = "tables/sensitivity.csv";

    [FactNeeding(Library)]
    public void The_results_agree_though_their_last_digits_differ()
    {
        using var scratch = new Scratch();
        string[] arguments = [Run.ToolPath, "reproduce", "--verify", "--out", scratch.Folder];

        var run = Run.Of(Run.Start("dotnet", Repository.Root, arguments, ("LD_PRELOAD", Outside.Find(Library))));

        var withBank = Reproduction.NotebookNames.Length + 1;
        var agreement = $"The results agree with those saved in {withBank} notebooks.";
        Assert.EndsWith(agreement, run.Succeeded().Output.TrimEnd());
        Assert.False(
            File.ReadAllText(scratch[UnroundedTable]) == File.ReadAllText(Reproduction.At(UnroundedTable)),
            $"No digit of {UnroundedTable} moved, so the cells did not use the library in {Library}.\n{run.Errors}");
    }
}
