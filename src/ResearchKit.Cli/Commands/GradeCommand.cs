using System.CommandLine;

namespace ResearchKit.Cli;

internal static class GradeCommand
{
    private const string Description =
        "Mark the answers saved in students' notebooks by the course's keys, and run none of their code. "
        + "It cannot catch a copied answer.";

    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Saved notebooks, folders of them, or zip files as Moodle and Canvas hand them over.",
            Arity = ArgumentArity.OneOrMore,
        };
        var course = new Option<string>("--course")
        {
            Description = "Take the keys from this course of your own, and not from ours.",
            HelpName = "DIR",
        };
        var exercises = new Option<string>("--exercises")
        {
            Description = "Mark only these exercises.",
            HelpName = "6.0,6.1",
        };
        var byStudent = new Option<bool>("--by-student")
        {
            Description = "Give a row a student: 1 or 0 for each exercise, and the total.",
        };
        var command = new Command("grade", Description) { paths, course, exercises, byStudent };
        var output = new TableOutput(command, sheetName: "Marks");
        command.SetAction(async (parsed, cancellation) =>
        {
            var submissions = new Submissions(parsed.GetRequiredValue(paths));
            output.RequireSafe(parsed, submissions.Inputs);
            var syllabus = parsed.GetValue(course) is { } folder
                ? await Syllabus.OfAsync(folder, cancellation)
                : Syllabus.Bundled();

            var marks = new Grader(syllabus, NamesIn(parsed.GetValue(exercises))).Grade(submissions, cancellation);

            var isByStudent = parsed.GetValue(byStudent);
            var (header, rows) = isByStudent ? marks.ByStudent() : marks.ByExercise(output.IsWorkbook(parsed));
            await output.WriteAsync(parsed, header, rows, cancellation);
            foreach (var note in marks.Notes(isByStudent))
                Console.Error.WriteLine(Markup.Printable(note));
            return ExitCode.Done;
        });
        return command;
    }

    private static string[] NamesIn(string? list)
    {
        var names = list?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (names is [])
            throw new InvalidInputException("--exercises names no exercise. Give names such as 6.0,6.1.");
        return [.. (names ?? []).Distinct()];
    }
}
