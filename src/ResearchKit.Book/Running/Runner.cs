using System.Diagnostics;

namespace ResearchKit.Book;

/// <summary>
/// Shares notebooks out among workers, and gives each cell its outputs. The first failure ends them all.
/// </summary>
internal sealed class Runner
{
    /// <summary>A worker that runs the whole course peaks at about 1.4 GB, most of it the compiler's.</summary>
    private const long BytesForWorker = 2L << 30;

    private readonly IReadOnlyList<Notebook> notebooks;
    private readonly Func<Cell, DrawnSize[]> sizesOf;
    private readonly TaskCompletionSource[] done;
    private int taken;

    private Runner(IReadOnlyList<Notebook> notebooks, Func<Cell, DrawnSize[]> sizesOf)
    {
        this.notebooks = notebooks;
        this.sizesOf = sizesOf;
        done = [.. notebooks.Select(_ => new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously))];
    }

    /// <param name="notebooks">They begin in this order.</param>
    /// <param name="sizesOf">The sizes at which a cell's charts will be wanted.</param>
    /// <param name="cancellation">Ends the workers.</param>
    public static async Task RunAsync(
        IReadOnlyList<Notebook> notebooks, Func<Cell, DrawnSize[]> sizesOf, CancellationToken cancellation)
    {
        foreach (var cell in notebooks.SelectMany(CellsToRun))
            Kernels.RequireSupported(cell);

        var clock = Stopwatch.StartNew();
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        var count = WorkersFor(notebooks.Count, Environment.ProcessorCount, memory);
        var runner = new Runner(notebooks, sizesOf);
        var options = new ParallelOptions { MaxDegreeOfParallelism = count, CancellationToken = cancellation };
        await Parallel.ForAsync(0, count, options, (_, stop) => runner.WorkAsync(stop));
        Console.Error.WriteLine($"Ran in {clock.Elapsed.TotalSeconds:F0} s, {count} at a time.");
    }

    public static int WorkersFor(int notebooks, int cores, long bytes) =>
        (int)Math.Clamp(bytes / BytesForWorker, 1, Math.Min(cores, notebooks));

    private static Cell[] CellsToRun(Notebook notebook) =>
        [.. notebook.Cells.Where(cell => cell.IsCode && !cell.HasTag(Tags.SkipExecution))];

    private async ValueTask WorkAsync(CancellationToken cancellation)
    {
        using var worker = new WorkerProcess();
        while (TakeNext() is { } index)
        {
            var notebook = notebooks[index];
            var awaited = Enumerable.Range(0, index)
                .Where(earlier => !done[earlier].Task.IsCompleted && SharedFiles.MayLink(notebooks[earlier], notebook));
            await Task.WhenAll(awaited.Select(earlier => done[earlier].Task)).WaitAsync(cancellation);
            await RunAsync(notebook, worker, cancellation);
            done[index].SetResult();
        }
    }

    private int? TakeNext()
    {
        lock (done)
        {
            if (taken == notebooks.Count)
                return null;
            Console.Error.WriteLine($"[{taken + 1}/{notebooks.Count}] {notebooks[taken].FileName}");
            return taken++;
        }
    }

    private async Task RunAsync(Notebook notebook, WorkerProcess worker, CancellationToken cancellation)
    {
        var cells = CellsToRun(notebook);
        if (cells is [])
            return;
        var jobs = cells.Select(cell =>
            new CellJob(cell.Source, cell.Language, cell.HasTag(Tags.RaisesException), sizesOf(cell)));
        var outputs = await worker.RunAsync(new(cells[0].Folder, [.. jobs]), cells, cancellation);
        foreach (var (index, cell) in cells.Index())
        {
            cell.Record(index + 1, outputs[index]);
            if (cell.Files.FirstOrDefault(LiesOutside) is { } outside)
                throw new NotebookFailedException(cell, $"{outside.Path} lies outside the results folder.");
        }
    }

    private static bool LiesOutside(ExhibitFile file) =>
        Path.IsPathRooted(file.Path) || file.Path.Split('/', '\\').Contains("..");
}
