namespace ResearchKit.Tests;

public class PlaneTests
{
    public static TheoryData<int> Seeds => FirstSeeds.Take(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plane_lies_under_a_convex_or_concave_function_of_one_side(int seed)
    {
        var draw = new Draw(seed);
        var kink = draw.Between(1, 3) - 2;
        var before = draw.Between(1, 100) - 50;
        var after = draw.Between(1, 100) - 50;
        double Bent(double x) => (x - kink) * (x < kink ? before : after);

        var plane = Plane.Under([.. Plane.Places.Select(place => Bent(place.X))]);

        foreach (var x in new[] { -1, kink, 1 })
            Assert.True(plane.At(new Place(x, 0)) <= Bent(x) + 1e-12);
    }

    [Fact]
    public void The_plane_under_a_plane_is_that_plane()
    {
        var plane = new Plane(Centre: 3, SlopeX: -2, SlopeY: 0.5);

        Assert.Equal(plane, Plane.Under([.. Plane.Places.Select(plane.At)]));
    }
}
