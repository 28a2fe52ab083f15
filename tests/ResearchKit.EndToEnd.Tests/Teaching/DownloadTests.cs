using System.Buffers.Binary;
using System.Text;
using static ResearchKit.Tests.Homework;

namespace ResearchKit.Tests;

/// <summary>From a learning platform's download to marks.</summary>
public class DownloadTests
{
    private static readonly byte[] Pdf = "%PDF-1.7"u8.ToArray();

    [Fact]
    public void A_download_from_Moodle_gives_each_student_a_row()
    {
        using var scratch = new Scratch();
        scratch.Write("class.zip", Zip(
            ("Ana Li_31_assignsubmission_file/work.ipynb", Right),
            ("Ana Li_31_assignsubmission_file/work.pdf", Pdf),
            ("Ana Li_32_assignsubmission_file_/work.ipynb", Wrong),
            ("Be\u0301a Roth_33_assignsubmission_file_all.zip", Zip(("x/y.ipynb", Right), ("__MACOSX/x/._y.ipynb", Pdf))),
            ("Cy_34_assignsubmission_file/scan.pdf", Pdf),
            ("Di_35_assignsubmission_onlinetext/onlinetext.html", Pdf),
            ("=Ed_36_assignsubmission_file/work.ipynb", Pdf)));

        Assert.Equal(
            ["'=Ed unreadable", "Ana Li (31) right", "Ana Li (32) wrong", "Béa Roth right", "Cy unreadable", "Di unreadable"],
            Results(scratch, "class.zip"));
        Assert.Equal(["class.zip"], Directory.GetFileSystemEntries(scratch.Folder).Select(Path.GetFileName));
    }

    [Fact]
    public void A_download_from_Canvas_gives_each_student_a_row()
    {
        using var scratch = new Scratch();
        scratch.Write("submissions.zip", Zip(
            ("anon_k3Xz9_907_work.ipynb", Right),
            ("liana_31_908_hw_1_2_final.ipynb", Right),
            ("rothbea_LATE_32_909_work.zip", Zip(("work.ipynb", Wrong))),
            ("smith2_33_text.html", Pdf)));

        Assert.Equal(
            ["anon_k3Xz9 right", "liana right", "rothbea wrong", "smith2 unreadable"],
            Results(scratch, "submissions.zip"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("class/")]
    [InlineData("week 1\\")]
    public void Elsewhere_the_first_folder_names_the_student(string wrapper)
    {
        using var scratch = new Scratch();
        (string Name, byte[] Bytes)[] files =
        [
            ("Jürgen/results/notebooks/work.ipynb", Right), ("ana.li.zip", Zip((Name, Right))),
            ("ben/hw_1_2_final.ipynb", Wrong), ("cy.ipynb", Wrong), ("di.pdf", Pdf), ("marks.csv", Pdf),
        ];
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(850);
        scratch.Write("class.zip", Zip(windows, [.. files.Select(file => (wrapper + file.Name, file.Bytes))]));
        foreach (var (name, bytes) in files)
            scratch.Write($"unpacked/{name}", bytes);

        string[] expected = ["Jürgen right", "ana.li right", "ben wrong", "cy wrong", "di unreadable"];
        Assert.Equal(expected, Results(scratch, "class.zip"));
        Assert.Equal(expected, Results(scratch, "unpacked"));
    }

    [Theory]
    [InlineData("work.ipynb")]
    [InlineData(Name)]
    public void Students_who_are_given_one_by_one_stay_apart(string name)
    {
        using var scratch = new Scratch();
        scratch.Write($"ana/{name}", Right);
        scratch.Write("ben.zip", Zip((name, Wrong)));

        Assert.Equal(["ana right", "ben wrong"], Results(scratch, "ana", "ben.zip"));
        Assert.Equal(["ana right", "ben wrong"], Results(scratch, $"ana/{name}", "ben.zip"));
    }

    [Fact]
    public void One_student_s_bad_zip_file_stops_no_one_else()
    {
        using var scratch = new Scratch();
        scratch.Write("class.zip", Zip(
            ("a/cut.zip", Zip((Name, Right))[..200]),
            ("b/deep.zip", Zip(("deeper.zip", Zip((Name, Right))))),
            ("c/vast.zip", Claiming(3_000_000_000)),
            ("d/large.zip", Claiming(300_000_000)),
            ("e/empty.zip", Zip()),
            ($"f/../../{Name}", Right)));

        var rows = Marks.Of(scratch, "class.zip", "--exercises", "6.0");

        Assert.Equal(["a", "b", "c", "d", "e", "f"], rows.Select(row => row.Student));
        string[] reasons = ["cut short", "third zip", "limit of 2 GB", "limit of 200 MB", "holds no file"];
        Assert.All(reasons.Zip(rows), pair => Assert.Contains(pair.First, pair.Second.Note));
        Assert.Equal([.. reasons.Select(_ => "unreadable"), "right"], rows.Select(row => row.Result));
    }

    [Fact]
    public void A_download_that_is_damaged_or_over_a_limit_is_bad_input()
    {
        using var scratch = new Scratch();
        scratch.Write("cut.zip", Zip((Name, Right))[..200]);
        scratch.Write("vast.zip", Claiming(3_000_000_000));
        scratch.Write("many.zip", Zip([.. Enumerable.Range(0, 20_001).Select(i => ($"{i}.txt", Array.Empty<byte>()))]));

        Run.ToolIn(scratch.Folder, "grade", "cut.zip").Failed(2, "cut.zip is not a zip file, or is damaged");
        Run.ToolIn(scratch.Folder, "grade", "vast.zip").Failed(2, "limit of 2 GB");
        Run.ToolIn(scratch.Folder, "grade", "many.zip").Failed(2, "limit of 20000 files");
    }

    [Fact]
    public void By_student_there_is_a_column_for_each_exercise_that_was_set()
    {
        using var scratch = new Scratch();
        scratch.Write($"in/ana/{Name}", With(saved: null, typed: "434"));
        scratch.Write($"in/ana/results/notebooks/{Name}", Right);
        scratch.Write("in/ben/work.ipynb", Wrong);
        scratch.Write("in/cy/work.pdf", Pdf);

        string Table(params string[] flags) =>
            Run.ToolIn(scratch.Folder, ["grade", "in", "--by-student", .. flags]).Succeeded().Output;

        Assert.Equal("student,6.0,6.1,6.2,total\nana,1,0,0,1\nben,0,0,0,0\ncy,0,0,0,0\n", Table());
        Assert.Equal("student,10.1,6.0,total\nana,0,1,1\nben,0,0,0\ncy,0,0,0\n", Table("--exercises", "10.1, 6.0"));
        Assert.Equal(["ana not tried", "ben not tried", "cy unreadable"], Results(scratch, "in", "--exercises", "1.0"));
        Run.ToolIn(scratch.Folder, "grade", "in", "--exercises", "6.9").Failed(2, "no exercise \"6.9\"");
    }

    [Theory]
    [InlineData(null, "434", "not tried", "The answer 434 is typed in cell")]
    [InlineData(null, "3 * 186 - 124", "not tried", "The answer 3 * 186 - 124 is typed in cell")]
    [InlineData(500.0, "434", "wrong", "The answer 434 is typed in cell")]
    [InlineData(434.0, "434.0", "right", "")]
    [InlineData(434.0, "peak", "right", "")]
    [InlineData(null, "null", "not tried", "")]
    public void An_answer_that_was_typed_and_never_run_is_noted(double? saved, string typed, string result, string note)
    {
        using var scratch = new Scratch();
        scratch.Write("ana.ipynb", With(saved, typed));

        var row = Marks.Of(scratch, "ana.ipynb")[0];

        Assert.Equal((result, note), (row.Result, row.Note[..Math.Min(note.Length, row.Note.Length)]));
        Assert.Equal(note == "", row.Note == "");
    }

    [Fact]
    public void Answers_in_words_are_gathered_as_text()
    {
        using var scratch = new Scratch();
        scratch.Write("a.ipynb", With(null, words: cell => cell + "\n\nIt falls, \"a lot\".\nThen <b>rises</b>."));
        scratch.Write("b.ipynb", With(null, words: _ => "=SUM(A1)"));
        scratch.Write("c.ipynb", With(null, words: _ => "**Your answer to 6.3** No."));
        scratch.Write("d.ipynb", With(null));

        Assert.Equal(
            [
                ("It falls, \"a lot\".\nThen <b>rises</b>.", "to mark"), ("'=SUM(A1)", "to mark"), ("No.", "to mark"),
                ("", "not tried"),
            ],
            Marks.Of(scratch, ".", "--exercises", "6.3").Select(row => (row.Answer, row.Result)));
    }

    private static IEnumerable<string> Results(Scratch scratch, params string[] arguments)
    {
        string[] first = arguments.Contains("--exercises") ? [] : ["--exercises", "6.0"];
        return Marks.Of(scratch, [.. arguments, .. first]).Select(row => $"{row.Student} {row.Result}");
    }

    /// <summary>A zip file whose list of contents gives its one notebook this size.</summary>
    private static byte[] Claiming(uint size)
    {
        const int SizeOffset = 24;
        var zip = Zip((Name, Right));
        var listing = zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(listing + SizeOffset), size);
        return zip;
    }
}
