// In the pinned kernel, Display() shows one value and returns another, so a later Update() cannot be matched to it.
// These take its place, and return the value that they show.
static DisplayedValue Display(this KernelInvocationContext context, object value, params string[] mimeTypes) =>
    KernelInvocationContextExtensions.Display(context, value, mimeTypes);
static DisplayedValue Display(this object value, params string[] mimeTypes) =>
    KernelInvocationContextExtensions.Display(KernelInvocationContext.Current, value, mimeTypes);
static DisplayedValue DisplayAs(this string value, string mimeType) =>
    KernelInvocationContextExtensions.DisplayAs(KernelInvocationContext.Current, value, mimeType);
static DisplayedValue display(object value, params string[] mimeTypes) =>
    KernelInvocationContextExtensions.Display(KernelInvocationContext.Current, value, mimeTypes);
