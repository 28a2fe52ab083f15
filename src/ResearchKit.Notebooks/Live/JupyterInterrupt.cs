using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ResearchKit.Notebooks;

/// <summary>Jupyter's Stop button, which reaches the kernel as the signal SIGINT.</summary>
internal static class JupyterInterrupt
{
    private static readonly PosixSignalRegistration? Registration = Environment.GetCommandLineArgs().Contains("jupyter")
        ? TakeOver()
        : null;

    private static Action? stop;

    /// <summary>Sets what the button does, and returns what it did. Outside Jupyter it is never pressed.</summary>
    public static Action? Swap(Action? action) => Registration is null ? null : Interlocked.Exchange(ref stop, action);

    /// <summary>
    /// The kernel takes the signal for a request to quit, and .NET has no public way to withdraw another's handler. Should
    /// this private list ever go, Stop still ends the cell, and Jupyter restarts the kernel.
    /// </summary>
    private static PosixSignalRegistration TakeOver()
    {
        const int Sigint = 2;
        var field = typeof(PosixSignalRegistration).GetField("s_registrations", BindingFlags.NonPublic | BindingFlags.Static);
        ((field?.GetValue(null) as IDictionary)?[Sigint] as IList)?.Clear();
        return PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            stop?.Invoke();
        });
    }
}
