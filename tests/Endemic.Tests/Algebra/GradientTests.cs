using Endemic.Algebra;
using Endemic.Language;

namespace Endemic.Tests.Algebra;

public class GradientTests
{
    [Theory]
    [InlineData("a*a*b/(a + b)^2")]
    [InlineData("exp(-a*b)*a^b + sqrt(b)")]
    [InlineData("min(a, 2*b, 5) + abs(a - b) + if(a < b, a^3, log(-a))")]
    public void ItAgreesWithCentralDifferences(string text)
    {
        Expr expr = EpiReader.ParseExpression(text, EpiReader.Parse("a' = 0; b' = 0"));
        static Func<string, double> At(double a, double b) => name => name == "a" ? a : b;
        Gradient gradient = new(expr, At(0.7, 1.3));
        Assert.Equal((expr.Evaluate(At(0.70001, 1.3)) - expr.Evaluate(At(0.69999, 1.3))) / 2e-5, gradient["a"], 1e-8);
        Assert.Equal((expr.Evaluate(At(0.7, 1.30001)) - expr.Evaluate(At(0.7, 1.29999))) / 2e-5, gradient["b"], 1e-8);
    }
}
