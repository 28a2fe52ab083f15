using System.Diagnostics;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>
/// A bar on standard error that shows how far a long command has come. It shows only on a terminal, and only from the
/// first report that comes 200 ms or more after it was made. Dispose of it before printing anything else, which erases
/// it. It has no lock: callers report one at a time, and finish before they dispose of it.
/// A row that runs long is named at the end of the line, which is then kept, on a terminal or not.
/// </summary>
internal sealed class ProgressBar : ISlowRowListener, IDisposable
{
    /// <summary>In characters. With its percentage the line takes 47, and so does not wrap in a narrow pane.</summary>
    private const int Width = 40;

    /// <summary>Chosen by eye. A shorter wait moves the bar more smoothly, but flashes it up for brief work.</summary>
    private const int MillisecondsBetweenDraws = 200;

    private readonly Stopwatch sinceDrawn = Stopwatch.StartNew();

    /// <summary>The characters now on the line, which must be erased.</summary>
    private int drawnLength;

    private double share;

    /// <param name="value">The share of the work that is done, from 0 to 1.</param>
    public void Report(double value)
    {
        share = value;
        if (Console.IsErrorRedirected || sinceDrawn.ElapsedMilliseconds < MillisecondsBetweenDraws)
            return;
        DrawOver(Bar());
        sinceDrawn.Restart();
    }

    /// <summary>A line with a name may wrap, and could not be erased. So it stays, and the bar goes on below.</summary>
    public void RowRunsLong(string label)
    {
        var progress = Console.IsErrorRedirected ? $"{share:0%}" : '\r' + Bar();
        Console.Error.WriteLine($"{progress} done, still solving {label}.");
        drawnLength = 0;
    }

    public void LongRowEnded(string label)
    {
        // Its line stays, as a record of what held the table up.
    }

    public void Dispose()
    {
        if (drawnLength == 0)
            return;
        DrawOver("");
        Console.Error.Write('\r');
    }

    private string Bar()
    {
        var filled = new string('#', (int)(share * Width));
        return $"[{filled.PadRight(Width)}] {share,4:0%}";
    }

    /// <summary>A carriage return goes back to the start of the line, and spaces cover what was longer.</summary>
    private void DrawOver(string line)
    {
        Console.Error.Write('\r' + line.PadRight(drawnLength));
        drawnLength = line.Length;
    }
}
