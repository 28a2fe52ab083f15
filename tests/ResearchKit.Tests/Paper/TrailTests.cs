namespace ResearchKit.Tests;

public class TrailTests
{
    [Fact]
    public void Seven_terms_foretell_a_polynomial_of_degree_six()
    {
        static double Term(int n) => Math.Pow(n, 6) - 3 * n * n + 2;
        var trail = new Trail();
        for (var n = 1; n <= 20; n++)
        {
            trail.Add(Term(n));
            if (n >= 7)
                Assert.Equal(Term(n + 1), trail.Next);
        }
    }

    [Fact]
    public void A_cleared_trail_forgets_its_terms()
    {
        var trail = new Trail();
        foreach (var term in new[] { 5.0, -40, 300, 7 })
            trail.Add(term);
        trail.Clear();

        trail.Add(1);
        trail.Add(4);
        Assert.Null(trail.Next);
        trail.Add(9);
        Assert.Equal(16, trail.Next);
    }
}
