using System.CommandLine;
using Microsoft.Data.Analysis;
using ResearchKit.Notebooks;

namespace ResearchKit.Cli;

/// <summary>What <c>batch</c> and <c>grade</c> share: a table that goes to standard output, or to a file.</summary>
internal sealed class TableOutput
{
    private readonly string sheetName;
    private readonly Option<string> file = new("--out")
    {
        Description = "Write a .csv or .xlsx file, and nothing to standard output.",
        HelpName = "FILE",
    };

    public TableOutput(Command command, string sheetName)
    {
        this.sheetName = sheetName;
        command.Add(file);
    }

    public bool IsWorkbook(ParseResult parsed) => EndsWith(parsed, ".xlsx");

    /// <summary>Refuses a file of no known format, or one that is an input, before any work is done.</summary>
    public void RequireSafe(ParseResult parsed, IEnumerable<string?> inputs)
    {
        if (parsed.GetValue(file) is not { } path)
            return;
        if (inputs.FirstOrDefault(input => IsSameFile(input, path)) is { } replaced)
            throw new InvalidInputException($"--out {path} would replace the input {replaced}. Name another file.");
        if (!IsWorkbook(parsed) && !EndsWith(parsed, ".csv"))
            throw new InvalidInputException($"--out {path}: end the name with .csv or .xlsx, to choose the format.");
        OutputFiles.RequireWritable(Path.GetDirectoryName(Path.GetFullPath(path))!);
    }

    public Task WriteAsync(ParseResult parsed, DataFrame table, CancellationToken cancellation)
    {
        string[] header = [.. table.Columns.Select(column => column.Name)];
        return WriteAsync(parsed, header, table.Rows.Select(row => row.ToArray()), cancellation);
    }

    public async Task WriteAsync(
        ParseResult parsed, string[] header, IEnumerable<object?[]> rows, CancellationToken cancellation)
    {
        if (parsed.GetValue(file) is not { } path)
            Console.Out.Write(CsvOutput.Of(header, rows));
        else if (IsWorkbook(parsed))
            OutputFiles.Write([(path, await XlsxOutput.Of(header, rows, sheetName, cancellation))], cancellation);
        else
            OutputFiles.WriteText([(path, CsvOutput.Of(header, rows))], cancellation);
    }

    private static bool IsSameFile(string? input, string output)
    {
        try
        {
            return File.Exists(input) && RealPath.AreSame(input, output);
        }
        catch (IOException)
        {
            return false; // Links that go round in a circle lead to no file.
        }
    }

    private bool EndsWith(ParseResult parsed, string extension) =>
        parsed.GetValue(file)?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ?? false;
}
