namespace Endemic.Numerics;

internal static class Vectors
{
    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Norm(double[] values) => Math.Sqrt(Dot(values, values));

    /// <summary>The largest difference in any coordinate.</summary>
    public static double Distance(double[] a, double[] b)
    {
        double largest = 0;
        for (int i = 0; i < a.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(a[i] - b[i]));
        }

        return largest;
    }

    /// <summary>a + factor·b.</summary>
    public static double[] Add(double[] a, double factor, double[] b)
    {
        double[] sum = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            sum[i] = a[i] + factor * b[i];
        }

        return sum;
    }

    public static double[] Scale(double[] values, double factor) => Add(new double[values.Length], factor, values);

    public static double[] Unit(double[] values) => Scale(values, 1 / Norm(values));
}
