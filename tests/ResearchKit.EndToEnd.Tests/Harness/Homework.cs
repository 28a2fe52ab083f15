using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using ResearchKit.Book;
using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

/// <summary>Notebook 6 as students hand it in, and zip files of it.</summary>
internal static class Homework
{
    public const string Name = "06-one-cycle.ipynb";
    public const double RightAnswer = 434;

    private static readonly Question First = CourseExercise.In(Name)[0].Question;

    public static byte[] Right { get; } = With(RightAnswer);

    public static byte[] Wrong { get; } = With(500);

    /// <summary>With this saved as the answer to 6.0, and these words in the cell for 6.3.</summary>
    public static byte[] With(double? saved, string typed = null, Func<string, string> words = null)
    {
        var original = Notebook.Load(Repository.At($"notebooks/{Name}"));
        var json = JsonNode.Parse(StudentNotebook.Of(original, new Dictionary<string, string>()));
        JsonNode CellWith(string text) =>
            json["cells"].AsArray().Single(cell => SmallCourse.Text(cell["source"]).Contains(text));

        var starter = CellWith(First.Key);
        typed ??= saved is null ? "null" : FormattableString.Invariant($"{saved}");
        starter["source"] = SmallCourse.Text(starter["source"]).Replace("answer: null", $"answer: {typed}");
        var reply = new Exercise(First.Name, First.Key).Try(saved).ToHtml();
        starter["outputs"] = new JsonArray(Output.Of([(Output.Html, reply)]).ToJson());
        var inWords = CellWith("Your answer to 6.3");
        if (words is not null)
            inWords["source"] = words(SmallCourse.Text(inWords["source"]));
        return Encoding.UTF8.GetBytes(json.ToJsonString());
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files) => Zip(names: null, files);

    public static byte[] Zip(Encoding names, params (string Name, byte[] Bytes)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }
}
