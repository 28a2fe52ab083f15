// Every notebook starts by importing this script. Running it again does no harm.
using DotNetInteractive = Microsoft.DotNet.Interactive;

if (!System.IO.File.Exists("lib/ResearchKit.Notebooks.dll"))
{
    // VS Code's Run All goes on after a failed cell. Until this script is imported again, each
    // later cell gets one line in place of its compile errors.
    var firstRun = DotNetInteractive.KernelInvocationContext.Current;
    var isWaiting = true;
    string CodeOf(DotNetInteractive.KernelInvocationContext run) =>
        (run.Command as DotNetInteractive.Commands.SubmitCode)?.Code;

    DotNetInteractive.Kernel.Root.AddMiddleware(async (command, run, next) =>
    {
        var code = CodeOf(run);
        var isLaterCell = run != firstRun && code is not null;
        if (isLaterCell && (code == CodeOf(firstRun) || code.Contains("setup.csx")))
            isWaiting = false;
        if (isWaiting && code is not null)
            run.Fail(run.Command, message: "Not run: see the message under the first cell.");
        else
            await next(command, run);
    });
    var advice = "The libraries are not built: notebooks/lib is missing. "
        + "Run `dotnet build` in the repository's root folder, then run this cell again.";
    firstRun.Fail(firstRun.Command, message: advice);
}

// The rest is compiled apart, so that the test above runs before the libraries are looked for.
#!csharp
#load "lib/kernel.csx"

using MathNet.Numerics;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit;
using ResearchKit.Notebooks;
using static System.Math;

/// <summary>Shows a sentence with computed numbers in it.</summary>
void Say(FormattableString sentence) => new Remark(sentence).Display();

/// <summary>
/// Shows an error beside its tolerance, with a tick or a cross. A cross fails `reproduce`.
/// </summary>
void Check(string what, double error, double tolerance) =>
    CheckOutcome.Within(what, error, tolerance).ToShow().Display();

/// <summary>Shows a statement that the prose relies on, with a tick or a cross.</summary>
void Check(string statement, bool holds) => CheckOutcome.That(statement, holds).ToShow().Display();

/// <summary>
/// The path of a file in the data folder, which lies among the notebooks or beside their folder.
/// </summary>
string Data(string name)
{
    var here = System.IO.Path.Combine("data", name);
    var above = System.IO.Path.Combine("../data", name);
    if (!System.IO.Directory.Exists("data"))
        return above;
    var isClone = System.IO.Path.GetFileName(Environment.CurrentDirectory) == "notebooks";
    if (!isClone || !System.IO.File.Exists(above))
        return here;
    if (!System.IO.File.Exists(here))
        return above;
    if (!System.IO.File.ReadAllBytes(here).SequenceEqual(System.IO.File.ReadAllBytes(above)))
        Say($"This uses {here}, but {above} differs from it. Delete the one that is not yours.");
    return here;
}
