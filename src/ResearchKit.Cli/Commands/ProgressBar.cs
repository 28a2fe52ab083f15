using System.Diagnostics;

namespace ResearchKit.Cli;

/// <summary>A bar on standard error. It shows only on a terminal, and only once the work has taken a noticeable time.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int Width = 40;

    private readonly Stopwatch sinceDrawn = Stopwatch.StartNew();
    private bool isShown;

    public void Report(double value)
    {
        if (Console.IsErrorRedirected || sinceDrawn.ElapsedMilliseconds < 200)
            return;
        Console.Error.Write($"\r[{new string('#', (int)(value * Width)),-Width}] {value,4:0%}");
        isShown = true;
        sinceDrawn.Restart();
    }

    public void Dispose()
    {
        if (isShown)
            Console.Error.Write($"\r{"",Width + 7}\r");
    }
}
