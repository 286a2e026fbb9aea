using CsCheck;

namespace Endemic.Tests;

internal static class Seeded
{
    /// <summary>The same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(Gen<T> generator, Action<T> assert, int cases = 200)
    {
        PCG random = new(1, 20);
        for (int i = 0; i < cases; i++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }
}
