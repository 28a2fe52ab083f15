namespace ResearchKit.Book;

/// <summary>A cell for a worker to run.</summary>
/// <param name="Code">Its source.</param>
/// <param name="Language">The name of its kernel.</param>
/// <param name="MayFail">Whether an error is its output, and not the end of the run.</param>
/// <param name="Sizes">Those at which slides and the article want its charts.</param>
internal sealed record CellJob(string Code, string Language, bool MayFail, DrawnSize[] Sizes);

/// <summary>A notebook for a worker to run, in a fresh kernel that starts in that folder.</summary>
internal sealed record Job(string Folder, CellJob[] Cells);

/// <summary>A worker's word on its job. With neither a failure nor outputs, it says that a cell has begun.</summary>
/// <param name="Cell">An index into the job's cells.</param>
/// <param name="Failure">Why that cell failed, which ends the job.</param>
/// <param name="Outputs">What each cell showed, once all have run.</param>
internal sealed record Report(int Cell, string? Failure = null, Output[][]? Outputs = null);
