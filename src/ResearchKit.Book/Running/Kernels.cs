using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Directives;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace ResearchKit.Book;

/// <summary>The C#, HTML and Markdown kernels, with the magic commands that VS Code gives them.</summary>
internal static partial class Kernels
{
    private static readonly string[] Languages = ["csharp", "html", "markdown", "value"];

    public static async Task<CompositeKernel> StartAsync()
    {
        Formatter.ResetToDefault();
        Formatter.SetPreferredMimeTypesFor(typeof(string), PlainTextFormatter.MimeType);
        var csharp = NewCSharpKernel();
        var root = new CompositeKernel
        {
            { csharp, ["c#", "C#"] },
            new HtmlKernel(),
            new MarkdownKernel(),
            new KeyValueStoreKernel().UseWho(),
        };
        root.UseImportMagicCommand();
        root.DefaultKernelName = csharp.Name;
        root.AddDirective(new KernelActionDirective("#!time"), ShowTimeTaken);

        var prelude = Markup.Resource(typeof(Kernels).Assembly, "prelude.csx");
        var outcome = await root.SendAsync(new SubmitCode(prelude));
        if (outcome.Events.OfType<CommandFailed>().FirstOrDefault() is { } failed)
            throw new InvalidOperationException($"The kernel did not start. {failed.Message}");
        return root;
    }

    /// <summary>
    /// The kernel's own name, for any of the names that editors give it or its language. Code that is sent to an alias
    /// runs, but its magic commands find no handler.
    /// </summary>
    public static string NameFor(string language) => language.ToLowerInvariant() switch
    {
        "" or "c#" or "csharp" or ".net-csharp" or "polyglot-notebook" => "csharp",
        "html" => "html",
        "markdown" or "md" => "markdown",
        _ => language,
    };

    /// <summary>Refuses a cell that is written in, or switches to, a language that no kernel here runs.</summary>
    public static void RequireSupported(Cell cell)
    {
        var magic = OtherLanguage().Match(cell.Source);
        var language = magic.Success ? magic.Groups[1].Value : cell.Language;
        if (!Languages.Contains(language))
        {
            throw new NotebookFailedException(
                cell, $"Its language, {language}, is not supported. Only C#, HTML and Markdown cells can be run.");
        }
    }

    private static CSharpKernel NewCSharpKernel() => new CSharpKernel()
        .UseKernelHelpers()
        .UseWho()
        .UseValueSharing()
        .UseNugetDirective((kernel, packages) =>
        {
            kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
            return Task.CompletedTask;
        });

    private static Task ShowTimeTaken(KernelCommand command, KernelInvocationContext context)
    {
        var clock = Stopwatch.StartNew();
        context.OnComplete(_ =>
            context.DisplayAs($"Wall time: {clock.Elapsed.TotalMilliseconds:F0}ms", PlainTextFormatter.MimeType));
        return Task.CompletedTask;
    }

    [GeneratedRegex(
        @"^#!(fsharp|[fF]#|pwsh|powershell|javascript|js|sql|kql|mermaid|http|python)(?=\s|$)", RegexOptions.Multiline)]
    private static partial Regex OtherLanguage();

    private sealed class MarkdownKernel() : Kernel("markdown"), IKernelCommandHandler<SubmitCode>
    {
        public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
        {
            context.DisplayAs(command.Code, "text/markdown");
            return Task.CompletedTask;
        }
    }
}
