namespace ResearchKit.Book;

/// <summary>Gathers the answers in words from one notebook, for the lecturer to read.</summary>
internal static class WordMarks
{
    /// <param name="copy">The student's notebook.</param>
    /// <param name="coursesLines">The lines of the course's own prose, which are no part of an answer.</param>
    public static IEnumerable<Mark> Of(Notebook copy, IReadOnlySet<string> coursesLines)
    {
        string OwnWords(string text) =>
            string.Join('\n', text.Split('\n').Where(line => !coursesLines.Contains(line.Trim()))).Trim();

        Mark MarkOf(WordCell cell, Cell? next)
        {
            if (OwnWords(cell.Text) is not "" and var words)
                return new(cell.Exercise, Mark.ToMark) { Words = words };
            var mayBeNext = next is { IsProse: true } && WordCell.Of(next) is null && !next.HasTag(Tags.Solution);
            return mayBeNext && OwnWords(next!.Source) is not "" and var below
                ? new(cell.Exercise, Mark.ToMark, "It is from the cell under the one for the answer.") { Words = below }
                : new(cell.Exercise, Mark.NotTried);
        }

        var marks =
            from cell in copy.Cells
            let answer = WordCell.Of(cell)
            where answer is not null
            select MarkOf(answer, copy.Cells.ElementAtOrDefault(cell.Number));
        return marks.GroupBy(mark => mark.Exercise).Select(Joined);
    }

    /// <summary>A student may have copied the cell, to go on in it.</summary>
    private static Mark Joined(IEnumerable<Mark> ofExercise)
    {
        var answered = ofExercise.Where(mark => mark.Words is not null).ToArray();
        return answered is []
            ? ofExercise.First()
            : answered[0] with { Words = string.Join("\n\n", answered.Select(mark => mark.Words)) };
    }
}
