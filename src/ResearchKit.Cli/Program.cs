using System.CommandLine;
using System.Globalization;
using System.Text;
using ResearchKit;
using ResearchKit.Cli;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

if (args is [Worker.Argument, var jobs, var reports])
{
    await Worker.ServeAsync(jobs, reports);
    return ExitCode.Done;
}

const string Description =
    "Replicates Sen, Bardhan and Giri (2020) on consignment stock, and plans stock with its model.";
var tool = new Command("researchkit", Description)
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
    ReproduceCommand.Create(),
    SolveCommand.Create(),
    EvaluateCommand.Create(),
    BatchCommand.Create(),
    FitCommand.Create(),
    InitCommand.Create(),
    GradeCommand.Create(),
    DoctorCommand.Create(),
    RefreshCommand.Create(),
};

var parsed = tool.Parse(args, new() { ResponseFileTokenReplacer = null });
var wantsHelp = parsed.Action is System.CommandLine.Help.HelpAction;
if (!wantsHelp && MistypedFlags.ErrorIn(args, parsed.CommandResult.Command) is { } mistyped)
    return FailWithUsage([mistyped]);
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    return FailWithUsage(parsed.Errors.Select(error => error.Message));

// After Ctrl+C, a longer wait lets a command clean up, and a shorter one gives the prompt back sooner.
var timeToStop = TimeSpan.FromSeconds(5);
try
{
    return await parsed.InvokeAsync(new()
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = timeToStop,
    });
}
catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
{
    return Fail(ExitCode.BadInput, error.Message);
}
catch (Exception error) when (error is NoPlanException or NotebookFailedException)
{
    return Fail(ExitCode.NoResult, error.Message);
}
catch (OperationCanceledException)
{
    return Fail(ExitCode.Interrupted, "Stopped. Nothing was written.");
}

static int FailWithUsage(IEnumerable<string> errors) =>
    Fail(ExitCode.BadInput, string.Join("\n", errors) + "\nSee researchkit --help.");

static int Fail(int code, string message)
{
    Console.Error.WriteLine(message);
    return code;
}
