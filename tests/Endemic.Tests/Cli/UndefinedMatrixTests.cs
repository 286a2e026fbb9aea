namespace Endemic.Tests.Cli;

public class UndefinedMatrixTests
{
    [Fact]
    public void RatesWithNoDerivativeShowNoMatrices()
    {
        using ScratchFolder scratch = new();
        string model = scratch.Write("root.epi", "S' = 1 - 0.5*S*I^0.5 - 0.1*S\nI' = 0.5*S*I^0.5 - 0.3*I\n");
        string report = Outcome.Of("analyze", model).Expect().Output;
        Assert.Contains("No R0 is given: the rates have no derivative", report, StringComparison.Ordinal);
        Assert.DoesNotContain("F =", report, StringComparison.Ordinal);
    }
}
