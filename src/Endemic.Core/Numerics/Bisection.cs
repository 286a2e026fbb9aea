namespace Endemic.Numerics;

internal static class Bisection
{
    private const int Decades = 12;

    /// <summary>Where a function changes sign, within twelve decades on either side of a positive centre; in ascending order.</summary>
    public static List<double> PositiveZeros(Func<double, double> function, double centre, int stepsPerDecade)
    {
        List<double> zeros = [];
        double low = centre * Math.Pow(10, -Decades), before = function(low);
        for (int step = 1 - Decades * stepsPerDecade; step <= Decades * stepsPerDecade; step++)
        {
            double high = centre * Math.Pow(10, (double)step / stepsPerDecade), after = function(high);
            if (double.IsFinite(before + after) && before > 0 != after > 0)
            {
                bool wasPositive = before > 0;
                zeros.Add(Edge(value => function(value) > 0 == wasPositive, low, high));
            }

            (low, before) = (high, after);
        }

        return zeros;
    }

    /// <summary>Where a condition that holds at one end and not at the other stops holding.</summary>
    public static double Edge(Func<double, bool> holds, double inside, double outside, int halvings = 60)
    {
        for (int halving = 0; halving < halvings; halving++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        return (inside + outside) / 2;
    }
}
