using System.Globalization;
using CsvHelper;

namespace ResearchKit.Tests;

/// <summary>A row of the table that <c>grade</c> writes.</summary>
internal sealed record Marks(string File, string Exercise, string Answer, string Result, string Student, string Note)
{
    public static Marks[] Of(Scratch scratch, params string[] arguments)
    {
        var output = Run.ToolIn(scratch.Folder, ["grade", .. arguments]).Succeeded().Output;
        Assert.StartsWith("file,exercise,answer,result,student,note\n", output);

        using var csv = new CsvParser(new StringReader(output), CultureInfo.InvariantCulture);
        List<Marks> rows = [];
        while (csv.Read())
            rows.Add(new(csv[0], csv[1], csv[2], csv[3], csv[4], csv[5]));
        return [.. rows.Skip(1)];
    }
}
