using System.CommandLine;
using System.Globalization;
using Microsoft.Data.Analysis;

namespace ResearchKit.Cli;

internal static class GradeCommand
{
    private const string Description =
        "Mark the answers saved in students' notebooks by the course's keys, and run none of their code. "
        + "It cannot catch a copied answer.";

    /// <summary>
    /// How many of the files that were passed over are named. A whole working copy has scores of them.
    /// </summary>
    private const int MostNamed = 5;

    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Saved notebooks, or folders of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("grade", Description) { paths };
        var output = new TableOutput(command, sheetName: "Marks");
        command.SetAction(async (parsed, cancellation) =>
        {
            var submissions = new Submissions(parsed.GetRequiredValue(paths));
            output.RequireSafe(parsed, submissions.Notebooks);

            var grader = new Grader(Note);
            List<Mark> marks = [];
            foreach (var path in submissions.Notebooks)
            {
                cancellation.ThrowIfCancellationRequested();
                marks.AddRange(grader.MarksOf(path));
            }

            await output.WriteAsync(parsed, Frame(marks, output.IsWorkbook(parsed)), cancellation);
            Summarize(submissions, marks);
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>
    /// A workbook holds the answers as text. CSV has no types, and text such as -5 would get an apostrophe.
    /// </summary>
    private static DataFrame Frame(List<Mark> marks, bool isWorkbook)
    {
        static string? AsText(double? answer) => answer?.ToString(CultureInfo.InvariantCulture);

        var answers = marks.Select(mark => mark.Answer);
        DataFrameColumn answerColumn = isWorkbook
            ? new StringDataFrameColumn("answer", answers.Select(AsText))
            : new DoubleDataFrameColumn("answer", answers);
        return new(
            new StringDataFrameColumn("file", marks.Select(mark => mark.File)),
            new StringDataFrameColumn("exercise", marks.Select(mark => mark.Exercise)),
            answerColumn,
            new StringDataFrameColumn("result", marks.Select(mark => mark.Result)));
    }

    private static void Summarize(Submissions submissions, List<Mark> marks)
    {
        if (submissions.PassedOver is { Count: > 0 } others)
        {
            var rest = others.Count > MostNamed ? $" and {others.Count - MostNamed} more" : "";
            Note($"Passed over, with no .ipynb in the name: {string.Join(", ", others.Take(MostNamed))}{rest}.");
        }

        string[] results = [Mark.Right, Mark.Wrong, Mark.NotTried, Mark.Unreadable];
        var counts = results.Select(result => $"{marks.Count(mark => mark.Result == result)} {result}");
        var files = submissions.Notebooks.Count == 1 ? "1 file" : $"{submissions.Notebooks.Count} files";
        Note($"Marked {files}: {string.Join(", ", counts)}.");
    }

    private static void Note(string message) => Console.Error.WriteLine(Markup.Printable(message));
}
