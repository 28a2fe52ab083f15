namespace ResearchKit.Book;

/// <summary>A notebook as students get it: no solution, and no answer written beside a key.</summary>
internal static class StudentNotebook
{
    /// <summary>How a solution starts, for one whose author forgot its tag.</summary>
    private static readonly string[] Openings =
        ["// Solution", "// Worked solution", "<details><summary>Model answer", "<details><summary>Solution"];

    /// <param name="notebook">As it is saved.</param>
    /// <param name="keys">The keys of the course's exercises, for any that its code computes.</param>
    public static string Of(Notebook notebook, IReadOnlyDictionary<string, string> keys)
    {
        var calls = ExerciseCode.CallsIn(notebook);
        var solutions = SolutionsIn(notebook);
        foreach (var call in calls.Where(call => !solutions.Contains(call.Cell)))
        {
            if (call.Method != ExerciseCall.Try)
            {
                throw new InvalidInputException(
                    $"{call.Cell.Place} both sets exercise {call.Exercise} and calls {call.Method}, which students "
                    + "must not see. Move that call to a cell of its own, and tag it \"solution\".");
            }
            if (call.Argument != "null")
                Console.Error.WriteLine($"{call.Cell.Place} shows students an answer to {call.Exercise}.");
        }
        return notebook.TextWith(cell => solutions.Contains(cell) ? null : WithPlainKeys(cell, keys));
    }

    /// <summary>The cells that are tagged as solutions, that start as one, or that only check one.</summary>
    public static HashSet<Cell> SolutionsIn(Notebook notebook)
    {
        var checking = ExerciseCode.CallsIn(notebook).Where(call => call.Method != ExerciseCall.Try);
        var untagged = notebook.Cells
            .Where(cell => Openings.Any(start => cell.Source.TrimStart().StartsWith(start, StringComparison.Ordinal)))
            .Concat(checking.Select(call => call.Cell))
            .Where(cell => !ExerciseCode.DeclaredIn(cell).Any());
        var tagged = notebook.Cells.Where(cell => cell.HasTag(Tags.Solution) || cell.HasTag(Tags.SolutionsHeading));
        return [.. tagged, .. untagged];
    }

    private static string WithPlainKeys(Cell cell, IReadOnlyDictionary<string, string> keys)
    {
        var source = cell.Source;
        foreach (var declaration in ExerciseCode.DeclaredIn(cell).Reverse())
        {
            if ((declaration.Key ?? keys.GetValueOrDefault(declaration.Name)) is not { } key)
                continue;
            source = source[..declaration.KeySpan.Start] + $"\"{key}\"" + source[declaration.KeySpan.End..];
            if (declaration.Key is null)
            {
                Console.Error.WriteLine(
                    $"{cell.Place} computes the key of {declaration.Name}. Students get the key alone, but see that "
                    + "the code around it does not give the answer away.");
            }
        }
        return source;
    }
}
