using System.Collections.Concurrent;

namespace ResearchKit.Book;

/// <summary>
/// What a worker writes to standard error. The kernel takes all that a cell prints, so this is the runtime's account of
/// a crash, which can run to thousands of lines.
/// </summary>
internal sealed class LastWords
{
    private const int MostLines = 50, LongestLine = 300;

    /// <summary>128 plus the signal with which Linux and macOS end a process that takes too much memory.</summary>
    private const int Killed = 137;

    private readonly ConcurrentQueue<string> lines = [];

    public LastWords(TextReader errors) => Ended = Task.Factory.StartNew(
        () => Listen(errors), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public Task Ended { get; }

    public void Clear() => lines.Clear();

    public string CauseOfDeath(int? exitCode)
    {
        if (lines.Any(line => line.StartsWith("Stack overflow", StringComparison.Ordinal)))
        {
            var frame = lines.FirstOrDefault(line => line.StartsWith("at Submission#", StringComparison.Ordinal));
            var method = frame is null ? "" : $" It was in {frame.Split('.', 2)[^1]}.";
            return $"Stack overflow: the cell's calls went too deep, as in endless recursion.{method}";
        }
        if (exitCode == Killed)
            return "The process that ran the cell was killed, perhaps for lack of memory.";

        var ended = $"The process that ran the cell ended{(exitCode is null ? "" : $", with exit code {exitCode}")}.";
        var account = lines.Where(line => !line.StartsWith("at ", StringComparison.Ordinal)).Take(2).ToArray();
        return account is [] ? $"{ended} Does the cell call Environment.Exit?" : string.Join('\n', [ended, .. account]);
    }

    private void Listen(TextReader errors)
    {
        while (errors.ReadLine()?.Trim() is { } line)
        {
            if (line != "" && lines.Count < MostLines)
                lines.Enqueue(Markup.Printable(line[..Math.Min(line.Length, LongestLine)]));
        }
    }
}
