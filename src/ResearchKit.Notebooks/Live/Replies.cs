namespace ResearchKit.Notebooks;

/// <summary>
/// What exercises reply during one run of a cell. A semicolon after <see cref="Exercise.Try"/> throws its reply away,
/// so each reply that the cell does not show is shown for it, in its turn. kernel.csx makes one around each cell.
/// </summary>
public sealed class Replies : IDisposable
{
    private static readonly AsyncLocal<Replies?> OfCell = new();

    private readonly List<IExhibit> unshown = [];
    private readonly Lock gate = new();
    private readonly Action<IExhibit> show;

    /// <param name="show">Adds an output to the cell.</param>
    public Replies(Action<IExhibit> show)
    {
        this.show = show;
        OfCell.Value = this;
    }

    /// <summary>Shows the replies that are left.</summary>
    public void Dispose()
    {
        lock (gate)
            ShowFirst(unshown.Count);
    }

    /// <summary>The reply, which is now due to be shown.</summary>
    internal static T Due<T>(T reply)
        where T : IExhibit
    {
        if (OfCell.Value is { } cell)
        {
            lock (cell.gate)
                cell.unshown.Add(reply);
        }
        return reply;
    }

    /// <summary>Tells that the cell is writing an exhibit itself. If that is a reply, earlier ones go first.</summary>
    internal static void Writing(IExhibit exhibit)
    {
        if (OfCell.Value is not { } cell)
            return;
        lock (cell.gate)
        {
            var turn = cell.unshown.IndexOf(exhibit);
            if (turn < 0)
                return;
            cell.unshown.RemoveAt(turn);
            cell.ShowFirst(turn);
        }
    }

    private void ShowFirst(int count)
    {
        var due = unshown[..count];
        unshown.RemoveRange(0, count);
        due.ForEach(show);
    }
}
