using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class SlowRowTests
{
    /// <summary>Only keeps a broken test from hanging.</summary>
    private static readonly TimeSpan GiveUp = TimeSpan.FromMinutes(1);

    [Fact]
    public void A_row_is_named_once_while_it_is_still_being_solved()
    {
        using var named = new SemaphoreSlim(0);
        var listener = new Listener(TimeSpan.Zero, () => named.Release());
        Outcome SolveOnceNamed(int row)
        {
            Assert.True(named.Wait(GiveUp));
            return Outcome.Invalid("");
        }

        Outcome.ForEach(2, SolveOnceNamed, row => $"row {row}", cores: 1, listener, CancellationToken.None);

        Assert.Equal(["long row 0", "ended row 0", "50", "long row 1", "ended row 1", "100"], listener.Heard);
    }

    [Fact]
    public void A_row_that_ends_in_time_is_not_named()
    {
        var listener = new Listener(Timeout.InfiniteTimeSpan, () => { });

        Outcome.ForEach(2, _ => Outcome.Invalid(""), row => $"row {row}", cores: 1, listener, CancellationToken.None);

        Assert.Equal(["50", "100"], listener.Heard);
    }

    [Theory]
    [InlineData("Café", "items.csv row 3 (Café)")]
    [InlineData("", "items.csv row 3")]
    [InlineData("a\r\nb\u001b[2J\u202e\u2028c", "items.csv row 3 (a  b [2Jc)")]
    public void A_name_is_one_line_of_plain_text(string name, string expected) =>
        Assert.Equal(expected, RowLabel.Of("items.csv row 3", name));

    [Fact]
    public void A_long_name_is_cut_between_characters()
    {
        static string Apples(int count) => string.Concat(Enumerable.Repeat("🍎", count));

        Assert.Equal($"row 3 ({Apples(60)}…)", RowLabel.Of("row 3", Apples(5000)));
    }

    [Fact]
    public void A_cell_names_a_long_row_until_it_ends()
    {
        List<string> lines = [];
        using (var cell = new LiveCell(lines.Add, CancellationToken.None))
        {
            ISlowRowListener listener = cell;
            listener.RowRunsLong("row 3");
            listener.LongRowEnded("row 3");
        }

        Assert.Equal(
            ["Working: 0.0% done. Still solving row 3. Stop ends it.", "Working: 0.0% done. Stop ends it.", ""], lines);
    }

    private sealed class Listener(TimeSpan patience, Action onNamed) : ISlowRowListener
    {
        public List<string> Heard { get; } = [];

        public TimeSpan Patience => patience;

        public void Report(double value) => Heard.Add($"{100 * value}");

        public void RowRunsLong(string label)
        {
            Heard.Add($"long {label}");
            onNamed();
        }

        public void LongRowEnded(string label) => Heard.Add($"ended {label}");
    }
}
