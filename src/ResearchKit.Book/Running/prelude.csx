// In the pinned kernel, Display() shows one value and returns another, so a later Update() cannot be matched to it.
// These take its place, and return the value that they show.
using PreludeContext = Microsoft.DotNet.Interactive.KernelInvocationContext;
using PreludeDisplay = Microsoft.DotNet.Interactive.KernelInvocationContextExtensions;
using PreludeValue = Microsoft.DotNet.Interactive.Formatting.DisplayedValue;

static PreludeValue Display(this PreludeContext context, object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(context, value, mimeTypes);
static PreludeValue Display(this object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(PreludeContext.Current, value, mimeTypes);
static PreludeValue DisplayAs(this string value, string mimeType) =>
    PreludeDisplay.DisplayAs(PreludeContext.Current, value, mimeType);
static PreludeValue display(object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(PreludeContext.Current, value, mimeTypes);
