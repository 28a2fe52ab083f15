// Fits the libraries to the kernel. It is a script because they do not reference one. The build copies it into
// notebooks/lib.
#load "references.csx"

using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit.Notebooks;

// Each output is HTML, and plain text for viewers that show no HTML.
void ShowAsExhibit<T>(Func<T, IExhibit> exhibit)
{
    Formatter.Register<T>((value, page) => page.Write(SolutionFold.Html(exhibit(value))), "text/html");
    Formatter.Register<T>((value, page) => page.Write(exhibit(value).ToText()), "text/plain");
    Formatter.SetPreferredMimeTypesFor(typeof(T), "text/html", "text/plain");
}

ShowAsExhibit<IExhibit>(exhibit => exhibit);
ShowAsExhibit<Microsoft.Data.Analysis.DataFrame>(frame => new Table(frame));
ShowAsExhibit<ResearchKit.Result>(result => new PlanReport(result));
ShowAsExhibit<XPlot.Plotly.PlotlyChart>(chart => new XPlotFigure(chart));

// VS Code's variables view asks for this format.
void ShowInOneLine<T>(Func<T, string> describe) => Formatter.Register(describe, "text/plain+summary");

ShowInOneLine<ResearchKit.Scenario>(OneLine.Describe);
ShowInOneLine<ResearchKit.Plan>(OneLine.Describe);
ShowInOneLine<ResearchKit.Result>(OneLine.Describe);
ShowInOneLine<Sweep>(OneLine.Describe);
ShowInOneLine<Microsoft.Data.Analysis.DataFrame>(OneLine.Describe);

System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

Kernel.Root.AddMiddleware(async (command, context, next) =>
{
    string line = null;
    void Show(string progress)
    {
        FormattedValue[] text = { new("text/plain", progress) };
        if (line is not null)
        {
            context.Publish(
                new Microsoft.DotNet.Interactive.Events.DisplayedValueUpdated(progress, line, command, text));
            return;
        }
        line = $"{Guid.NewGuid()}";
        context.Publish(new Microsoft.DotNet.Interactive.Events.DisplayedValueProduced(progress, command, text, line));
    }

    if (command is not Microsoft.DotNet.Interactive.Commands.SubmitCode submitted)
    {
        await next(command, context);
        return;
    }

    using var cell = new LiveCell(Show, context.CancellationToken);
    using var replies = new Replies(reply => KernelInvocationContextExtensions.Display(context, reply));
    SolutionFold.BeginCell(submitted.Code);
    await next(command, context);
});
