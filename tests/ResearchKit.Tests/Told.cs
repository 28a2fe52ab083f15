namespace ResearchKit.Tests;

/// <summary>Progress that is heard at once, where <see cref="Progress{T}"/> would post it for later.</summary>
internal sealed class Told(Action<double> listen) : IProgress<double>
{
    public void Report(double value) => listen(value);
}
