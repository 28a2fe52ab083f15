namespace ResearchKit.Book;

/// <summary>An exercise as a starter cell sets it.</summary>
/// <param name="Name">Such as <c>4.2</c>.</param>
/// <param name="Key">The hash of its answer. Empty if the code computes it, and no output records it.</param>
/// <param name="Wording">The comment at the top of the cell, which asks the question.</param>
internal sealed record Question(string Name, string Key, string Wording)
{
    /// <summary>The number of the notebook that one of our exercises belongs to: 4 for 4.2.</summary>
    public static string LessonOf(string name) => name.Split('.')[0];

    /// <summary>Those that the code declares, and those of which only an output tells.</summary>
    public static IEnumerable<Question> In(Notebook notebook)
    {
        var records = notebook.Cells.SelectMany(cell => cell.Outputs).SelectMany(output => output.Exercises).ToArray();
        var recordedKeys = records.ToLookup(record => record.Name, record => record.Key);
        var declared = (
            from cell in notebook.Cells
            from declaration in ExerciseCode.DeclaredIn(cell)
            let key = declaration.Key ?? recordedKeys[declaration.Name].FirstOrDefault("")
            select new Question(declaration.Name, key, WordingOf(cell))).ToArray();
        var names = declared.Select(question => question.Name);
        var undeclared = records.ExceptBy(names, record => record.Name);
        return declared.Concat(undeclared.Select(record => new Question(record.Name, record.Key, "")));
    }

    public static string WordingOf(Cell starter)
    {
        var comments = starter.Source.Split('\n').TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal));
        return string.Join(' ', comments.Select(line => line[2..].Trim()));
    }
}
