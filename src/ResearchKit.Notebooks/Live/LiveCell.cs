using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace ResearchKit.Notebooks;

/// <summary>
/// One run of a cell. Until it is disposed, numbers are written with a decimal point, Stop reaches every long call, and
/// slow work shows a line of progress. kernel.csx makes one around each cell.
/// </summary>
public sealed class LiveCell : IProgress<double>, ISlowRowListener, IDisposable
{
    /// <summary>Set this environment variable to run notebooks as <c>researchkit reproduce</c> does.</summary>
    public const string UnattendedSetting = "RESEARCHKIT_UNATTENDED";

    /// <summary>Progress shows only after this long, so that a quick cell leaves no line behind.</summary>
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(2);

    /// <summary>The least time between updates. A shorter one looks livelier, and sends more messages.</summary>
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.5);

    /// <summary>
    /// VS Code's extension can replace an output but never remove one, so a line of progress stays in the notebook as
    /// an empty output. There it shows only after this long, which the course's cells seldom take. A shorter time
    /// informs sooner, and changes more notebooks on slow machines.
    /// </summary>
    private static readonly TimeSpan VsCodeReserve = TimeSpan.FromMinutes(1);

    /// <summary>
    /// A call that promises to take this long need not wait out the reserve. It is several times as long, since the
    /// first seconds of a call are a rough guide.
    /// </summary>
    private static readonly TimeSpan PlainlyLong = TimeSpan.FromMinutes(5);

    private readonly Action<string> show;
    private readonly Action? outerInterrupt;
    private readonly Supervision supervision;
    private readonly Timer? reserve;
    private readonly Stopwatch working = new();
    private readonly Lock gate = new();
    private readonly List<string> slowRows = [];
    private TimeSpan callBegan, shownAt;
    private double share;
    private int callsDone;
    private bool isReserved, isShown, isOver;

    /// <param name="show">Replaces the line of progress. It is given an empty line to take it away.</param>
    /// <param name="cancellation">The kernel's own token for the cell.</param>
    public LiveCell(Action<string> show, CancellationToken cancellation)
        : this(show, IsInVsCode ? VsCodeReserve : null, cancellation)
    {
    }

    /// <summary>For the time of <paramref name="reserveTime"/>, only plainly long work shows a line.</summary>
    internal LiveCell(Action<string> show, TimeSpan? reserveTime, CancellationToken cancellation)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        this.show = show;
        isReserved = reserveTime is not null;
        if (reserveTime is { } time)
            reserve = new(_ => EndReserve(), state: null, time, Timeout.InfiniteTimeSpan);
        var stop = new CancellationTokenSource();
        // The line must go before the work does, since nothing can be shown once the cell has failed.
        void Stop()
        {
            EndProgress();
            stop.Cancel();
        }

        Supervision.Or(cancellation).Register(Stop); // An imported script is a cell within a cell, and stops with it.
        supervision = Supervision.Begin(IsUnattended ? null : this, stop.Token);
        outerInterrupt = JupyterInterrupt.Swap(Stop);
    }

    /// <summary>
    /// Whether the notebook is run by a program. Then a failed check fails the run, and no progress is shown.
    /// </summary>
    public static bool IsUnattended =>
        Environment.GetEnvironmentVariable(UnattendedSetting) is not (null or "" or "0")
        || Environment.GetCommandLineArgs().Contains("--exit-after-run"); // dotnet-repl

    private static bool IsInVsCode => Environment.GetCommandLineArgs().Contains("stdio");

    /// <inheritdoc/>
    public void Report(double value)
    {
        lock (gate)
        {
            working.Start();
            var now = working.Elapsed;
            var isNewCall = value < share || share == 1;
            if (isNewCall)
                callBegan = now;
            share = value;
            if (value == 1)
                callsDone++;
            if (isOver || now < QuietTime || now - shownAt < Refresh)
                return;
            shownAt = now;
            if (IsPlainlyLong(share, now - callBegan))
                isReserved = false;
            // A loop of short calls has no known end, so they are counted.
            var isLongCall = now - callBegan > Refresh;
            var done = isLongCall ? Invariant($"{100 * share:0.0#}%") : Invariant($"{callsDone} solves");
            Show(Invariant($"{done} done after {now.TotalSeconds:F0} s"));
        }
    }

    void ISlowRowListener.RowRunsLong(string label)
    {
        lock (gate)
        {
            slowRows.Add(label);
            Show(ShareOfRows());
        }
    }

    void ISlowRowListener.LongRowEnded(string label)
    {
        lock (gate)
        {
            slowRows.Remove(label);
            Show(ShareOfRows());
        }
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        EndProgress();
        reserve?.Dispose();
        JupyterInterrupt.Swap(outerInterrupt);
        supervision.Dispose();
    }

    /// <summary>Whether a call that has done this share of its work in this time has very long to go.</summary>
    internal static bool IsPlainlyLong(double share, TimeSpan spent) =>
        share > 0 && spent >= QuietTime && spent > share * PlainlyLong;

    /// <summary>Other work shows at its next report, but a row that runs long may make none.</summary>
    internal void EndReserve()
    {
        lock (gate)
        {
            isReserved = false;
            if (slowRows.Count > 0)
                Show(ShareOfRows());
        }
    }

    /// <summary>A share of 1 is left from an earlier call, so no row of this one is done.</summary>
    private string ShareOfRows() => Invariant($"{(share < 1 ? 100 * share : 0):0.0#}% done");

    /// <summary>Of the rows that run long, it names the one that has run longest.</summary>
    private void Show(string done)
    {
        if (isOver || isReserved)
            return;
        var slowest = slowRows is [var first, ..] ? $" Still solving {first}." : "";
        show($"Working: {done}.{slowest} Stop ends it.");
        isShown = true;
    }

    private void EndProgress()
    {
        lock (gate)
        {
            if (!isOver && isShown)
                show("");
            isOver = true;
        }
    }
}
