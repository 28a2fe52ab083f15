using System.Diagnostics;

namespace ResearchKit.Cli;

/// <summary>
/// A bar on standard error that shows how far a long command has come. It shows only on a terminal, and only from the
/// first report that comes 200 ms or more after it was made. Dispose of it before printing anything else, which erases
/// it. It has no lock: callers report one at a time, and finish before they dispose of it.
/// </summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    /// <summary>In characters. With its percentage the line takes 47, and so does not wrap in a narrow pane.</summary>
    private const int Width = 40;

    /// <summary>Chosen by eye. A shorter wait moves the bar more smoothly, but flashes it up for brief work.</summary>
    private const int MillisecondsBetweenDraws = 200;

    private readonly Stopwatch sinceDrawn = Stopwatch.StartNew();

    /// <summary>The characters now on the line, which must be erased.</summary>
    private int drawnLength;

    /// <param name="value">The share of the work that is done, from 0 to 1.</param>
    public void Report(double value)
    {
        if (Console.IsErrorRedirected || sinceDrawn.ElapsedMilliseconds < MillisecondsBetweenDraws)
            return;
        var filled = new string('#', (int)(value * Width));
        var line = $"[{filled.PadRight(Width)}] {value,4:0%}";
        DrawOver(line);
        sinceDrawn.Restart();
    }

    public void Dispose()
    {
        if (drawnLength == 0)
            return;
        DrawOver("");
        Console.Error.Write('\r');
    }

    /// <summary>A carriage return goes back to the start of the line, and spaces cover what was longer.</summary>
    private void DrawOver(string line)
    {
        Console.Error.Write('\r' + line.PadRight(drawnLength));
        drawnLength = line.Length;
    }
}
