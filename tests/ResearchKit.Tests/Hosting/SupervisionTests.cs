using ResearchKit.Notebooks;

namespace ResearchKit.Tests;

public class SupervisionTests
{
    private static readonly Dictionary<string, Action> LongCalls = new()
    {
        ["solve"] = () => Optimizer.Solve(Scenario.Paper),
        ["paper"] = () => PaperModel.Solve(Scenario.Paper, Errata.All),
        ["sweep"] = () => Sweep.From(Scenario.Paper).Vary(s => s.ProductionRate, [2000, 3000]).Solve(),
        ["table"] = () => ScenarioTable.Read(Repository.At("data/items.csv")).Solve(),
        ["map"] = () => new Chart("x", "y").HeatMap("z", [1, 2], [1, 2], Math.Max),
        ["own token"] = () => Optimizer.Solve(Scenario.Paper, cancellation: new CancellationTokenSource().Token),
    };

    public static TheoryData<string> Calls => [.. LongCalls.Keys];

    [Theory]
    [MemberData(nameof(Calls))]
    public void A_host_stops_a_call_only_while_it_supervises(string call)
    {
        using (Supervision.Begin(cancellation: new CancellationToken(canceled: true)))
            Assert.ThrowsAny<OperationCanceledException>(LongCalls[call]);

        Assert.Null(Record.Exception(LongCalls[call]));
    }

    [Fact]
    public void A_sweep_reports_its_own_progress_and_not_that_of_each_solve()
    {
        List<double> shares = [];

        using (Supervision.Begin(new Told(shares.Add)))
            LongCalls["sweep"]();

        Assert.Equal([0.5, 1], shares);
    }
}
