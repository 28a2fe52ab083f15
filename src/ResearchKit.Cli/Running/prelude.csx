// In the pinned kernel, Display() shows one value and returns another, so a later Update() cannot be matched to it.
// These take its place, and return the value that they show.
using PreludeContext = Microsoft.DotNet.Interactive.KernelInvocationContext;
using PreludeDisplay = Microsoft.DotNet.Interactive.KernelInvocationContextExtensions;

static DisplayedValue Display(this PreludeContext context, object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(context, value, mimeTypes);
static DisplayedValue Display(this object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(PreludeContext.Current, value, mimeTypes);
static DisplayedValue DisplayAs(this string value, string mimeType) =>
    PreludeDisplay.DisplayAs(PreludeContext.Current, value, mimeType);
static DisplayedValue display(object value, params string[] mimeTypes) =>
    PreludeDisplay.Display(PreludeContext.Current, value, mimeTypes);
