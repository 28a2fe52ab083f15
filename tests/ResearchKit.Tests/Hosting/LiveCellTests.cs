using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Progress where its line cannot be taken away again, as in VS Code.</summary>
public class LiveCellTests
{
    private readonly List<string> lines = [];

    [Fact]
    public void A_cell_that_ends_within_the_reserve_shows_no_line()
    {
        using (var cell = Reserved())
        {
            ISlowRowListener listener = cell;
            listener.RowRunsLong("row 3");
            listener.LongRowEnded("row 3");
        }

        Assert.Empty(lines);
    }

    [Fact]
    public void A_row_that_outlasts_the_reserve_is_named()
    {
        using (var cell = Reserved())
        {
            ((ISlowRowListener)cell).RowRunsLong("row 3");
            cell.EndReserve();
        }

        Assert.Equal(["Working: 0.0% done. Still solving row 3. Stop ends it.", ""], lines);
    }

    [Theory]
    [InlineData(0.001, 3, true)]
    [InlineData(0.1, 3, false)]
    [InlineData(0, 3, false)]
    [InlineData(0.001, 1, false)]
    public void Work_is_plainly_long_if_its_pace_is_known_and_slow(double share, int seconds, bool isLong) =>
        Assert.Equal(isLong, LiveCell.IsPlainlyLong(share, TimeSpan.FromSeconds(seconds)));

    private LiveCell Reserved() => new(lines.Add, Timeout.InfiniteTimeSpan, CancellationToken.None);
}
