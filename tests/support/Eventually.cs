namespace Biomass.Testing;

/// <summary>Waits for what happens in the background. The limit only ends a test that would hang.</summary>
public static class Eventually
{
    public static async Task<T> Gives<T>(Func<Task<T>> look, Func<T, bool> wanted)
    {
        for (var end = DateTime.UtcNow.AddMinutes(4); ; await Task.Delay(50))
        {
            var seen = await look();
            if (wanted(seen))
            {
                return seen;
            }

            Assert.True(DateTime.UtcNow < end, $"It never came. Last seen: {seen}");
        }
    }

    public static Task Holds(Func<bool> condition) => Gives(() => Task.FromResult(condition()), holds => holds);
}
