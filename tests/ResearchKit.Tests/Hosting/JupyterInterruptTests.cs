using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class JupyterInterruptTests
{
    /// <summary>Static, since the thread that waits on it lasts as long as the process.</summary>
    private static readonly AutoResetEvent Button = new(initialState: false);

    [Fact]
    public async Task Each_setting_of_the_event_that_Jupyter_uses_on_Windows_is_a_press()
    {
        using var presses = new SemaphoreSlim(0);

        JupyterInterrupt.WatchEvent($"{Button.SafeWaitHandle.DangerousGetHandle()}", () => presses.Release());

        for (var press = 0; press < 2; press++)
        {
            Button.Set();
            Assert.True(await presses.WaitAsync(TimeSpan.FromMinutes(1)));
        }
        Assert.Equal(0, presses.CurrentCount);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("0")]
    [InlineData("none")]
    public void With_no_event_nothing_waits(string handle) =>
        Assert.Null(JupyterInterrupt.WatchEvent(handle, () => { }));
}
