namespace ResearchKit.Notebooks;

/// <summary>
/// A line of progress that can also name the rows of a batch or a sweep that run long. Its calls come one at a time,
/// and never at once with a report of progress.
/// </summary>
internal interface ISlowRowListener : IProgress<double>
{
    /// <summary>How long a row runs before it is named. Much less would name rows that wait for the JIT.</summary>
    TimeSpan Patience => TimeSpan.FromSeconds(2);

    /// <summary>Called once for a row, while it is still being solved. The label is one line of plain text.</summary>
    void RowRunsLong(string label);

    /// <summary>Called when a row that was named is over.</summary>
    void LongRowEnded(string label);
}
