namespace Endemic.Algebra;

internal static class Derivative
{
    public static Expr Differentiate(this Expr expr, string name) => With(new Symbol(name))(expr);

    /// <summary>
    /// Differentiation by a symbol or by a delayed state, for many expressions that share parts. A delayed state is a variable of
    /// its own, independent of the present state and of the lag. Conditions and floor count as constant, which they are almost everywhere.
    /// </summary>
    public static Func<Expr, Expr> With(Expr variable)
    {
        Dictionary<Expr, Expr> done = [];
        return Slope;

        Expr Slope(Expr part)
        {
            if (part is Number or Symbol or Delayed || !part.MayHold(variable))
            {
                return part.Equals(variable) ? Expr.One : Expr.Zero;
            }

            if (!done.TryGetValue(part, out Expr? slope))
            {
                Expr[] slopes = [.. part.Operands.Select(Slope)];
                done[part] = slope = Array.TrueForAll(slopes, inner => inner.IsZero) ? Expr.Zero : ChainRule(part, slopes);
            }

            return slope;
        }
    }

    private static Expr ChainRule(Expr expr, Expr[] slopes) => expr switch
    {
        Sum => Expr.Add(slopes),
        Product => Expr.Add(Enumerable.Range(0, slopes.Length).Where(varied => !slopes[varied].IsZero)
            .Select(varied => Expr.Multiply(expr.Operands.Select((factor, i) => i == varied ? slopes[i] : factor)))),
        Power power => power.Exponent * Expr.Pow(power.Base, power.Exponent - 1) * slopes[0]
            + (slopes[1].IsZero ? Expr.Zero : power * Expr.Apply(Function.Log, power.Base) * slopes[1]),
        _ => OfCall((Call)expr, slopes),
    };

    private static Expr OfCall(Call call, Expr[] slopes)
    {
        Expr x = call.Operands[0], dx = slopes[0];
        return call.Function switch
        {
            Function.Exp => dx * call,
            Function.Log => dx / x,
            Function.Abs => Expr.Apply(Function.If, Expr.Apply(Function.Less, x, 0), -dx, dx),
            Function.Mod => dx - slopes[1] * Expr.Apply(Function.Floor, x / call.Operands[1]),
            Function.Min or Function.Max => OfExtreme(call.Function, [.. call.Operands], slopes),
            Function.Sin => dx * Expr.Apply(Function.Cos, x),
            Function.Cos => -dx * Expr.Apply(Function.Sin, x),
            Function.Tan => dx * (1 + Expr.Pow(call, 2)),
            Function.Asin => dx / Expr.Sqrt(1 - Expr.Pow(x, 2)),
            Function.Acos => -dx / Expr.Sqrt(1 - Expr.Pow(x, 2)),
            Function.Atan => dx / (1 + Expr.Pow(x, 2)),
            Function.Sinh => dx * Expr.Apply(Function.Cosh, x),
            Function.Cosh => dx * Expr.Apply(Function.Sinh, x),
            Function.Tanh => dx * (1 - Expr.Pow(call, 2)),
            Function.If => Expr.Apply(Function.If, x, slopes[1], slopes[2]),
            _ => Expr.Zero,
        };
    }

    private static Expr OfExtreme(Function extreme, Expr[] arguments, Expr[] slopes)
    {
        if (arguments.Length == 1)
        {
            return slopes[0];
        }

        Expr others = arguments.Length == 2 ? arguments[1] : Expr.Apply(extreme, arguments[1..]);
        Expr firstWins = Expr.Apply(extreme == Function.Min ? Function.LessOrEqual : Function.GreaterOrEqual, arguments[0], others);
        return Expr.Apply(Function.If, firstWins, slopes[0], OfExtreme(extreme, arguments[1..], slopes[1..]));
    }
}
