// Fits the libraries to the kernel. It is a script because they do not reference one. The build copies it into notebooks/lib.
#load "references.csx"

using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using ResearchKit.Notebooks;

// Each output is HTML, and plain text for viewers that show no HTML.
void ShowAsExhibit<T>(Func<T, IExhibit> exhibit)
{
    Formatter.Register<T>((value, page) => page.Write(exhibit(value).ToHtml()), "text/html");
    Formatter.Register<T>((value, page) => page.Write(exhibit(value).ToText()), "text/plain");
    Formatter.SetPreferredMimeTypesFor(typeof(T), "text/html", "text/plain");
}

ShowAsExhibit<IExhibit>(exhibit => exhibit);
ShowAsExhibit<Microsoft.Data.Analysis.DataFrame>(frame => new Table(frame));
ShowAsExhibit<ResearchKit.Result>(result => new PlanReport(result));
ShowAsExhibit<XPlot.Plotly.PlotlyChart>(chart => new XPlotFigure(chart));

System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;

Kernel.Root.AddMiddleware(async (command, context, next) =>
{
    string line = null;
    void Show(string progress)
    {
        FormattedValue[] text = { new("text/plain", progress) };
        context.Publish(line is null
            ? new Microsoft.DotNet.Interactive.Events.DisplayedValueProduced(progress, command, text, line = $"{Guid.NewGuid()}")
            : new Microsoft.DotNet.Interactive.Events.DisplayedValueUpdated(progress, line, command, text));
    }

    using var cell = command is Microsoft.DotNet.Interactive.Commands.SubmitCode ? new LiveCell(Show, context.CancellationToken) : null;
    await next(command, context);
});
