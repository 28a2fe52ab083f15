namespace ResearchKit.Notebooks;

/// <summary>Watches one row until it is disposed, and tells the listener if the row outlasts its patience.</summary>
internal sealed class RowWatch : IDisposable
{
    private readonly ISlowRowListener listener;
    private readonly Func<string> label;
    private readonly Lock gate;
    private readonly Timer timer;
    private string? labelTold;
    private bool isOver;

    /// <param name="listener">The line of progress.</param>
    /// <param name="label">Names the row. It is called only if the row runs long.</param>
    /// <param name="gate">Held for every call to the listener.</param>
    public RowWatch(ISlowRowListener listener, Func<string> label, Lock gate)
    {
        this.listener = listener;
        this.label = label;
        this.gate = gate;
        timer = new(_ => Tell(), state: null, listener.Patience, Timeout.InfiniteTimeSpan);
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isOver = true;
            if (labelTold is not null)
                listener.LongRowEnded(labelTold);
        }
    }

    private void Tell()
    {
        lock (gate)
        {
            // A timer can still fire just after it is disposed.
            if (isOver)
                return;
            labelTold = label();
            listener.RowRunsLong(labelTold);
        }
    }
}
