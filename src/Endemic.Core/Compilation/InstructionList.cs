using Endemic.Algebra;

namespace Endemic.Compilation;

/// <summary>Computes the instructions that vary, given the results of the constant ones at their positions in the registers.</summary>
internal delegate void Kernel(double time, double[] states, double[] delayed, double[] registers, double[] results);

/// <summary>
/// Expressions as straight-line code in which every distinct part is computed once. What depends on parameters alone is marked
/// constant, for a back end to leave out of its loop. Safe to share between threads.
/// </summary>
internal sealed class InstructionList
{
    private const int LargestUnrolledPower = 16;
    private readonly List<Instruction> instructions = [];
    private readonly List<bool> constant = [];
    private readonly Dictionary<Instruction, int> positions = [];
    private readonly Dictionary<Expr, int> lowered = [];
    private readonly IReadOnlyDictionary<Expr, Instruction> inputs;
    private Kernel? kernel;

    /// <param name="inputs">The instruction that reads each symbol and each delayed state.</param>
    public InstructionList(IEnumerable<Expr> expressions, IReadOnlyDictionary<Expr, Instruction> inputs)
    {
        this.inputs = inputs;
        List<int> results = [];
        foreach (Expr expr in expressions)
        {
            results.Add(Lower(expr));
        }

        (Results, Instructions, IsConstant) = (results.ToArray(), instructions.ToArray(), constant.ToArray());
        Constants = Array.FindAll([.. Enumerable.Range(0, Instructions.Length)], i => IsConstant[i]);
        Parametric = Array.FindAll(Constants, i => Instructions[i].Operation != Operation.Number);
    }

    public Instruction[] Instructions { get; }

    public bool[] IsConstant { get; }

    /// <summary>The positions of the constant instructions.</summary>
    public int[] Constants { get; }

    /// <summary>Those of <see cref="Constants"/> that are not literals.</summary>
    public int[] Parametric { get; }

    /// <summary>The position of each expression's value.</summary>
    public int[] Results { get; }

    /// <summary>The machine code, generated on first use.</summary>
    public Kernel Kernel => kernel ??= ScalarEmitter.Emit(this);

    private int Lower(Expr expr)
    {
        if (!lowered.TryGetValue(expr, out int position))
        {
            lowered[expr] = position = expr switch
            {
                Number number => Literal(Rationals.ToDouble(number.Value)),
                Symbol or Delayed => Append(inputs[expr]),
                Sum => LowerSum(expr),
                Product or Power { Exponent: Number { Value.IsNegative: true } } => LowerProduct(expr),
                Power power => LowerPower(power),
                _ => LowerCall((Call)expr),
            };
        }

        return position;
    }

    private int LowerSum(Expr sum)
    {
        int total = Lower(sum.Operands[0]);
        for (int i = 1; i < sum.Operands.Count; i++)
        {
            Expr term = sum.Operands[i];
            total = Append(term.HasMinus ? new(Operation.Subtract, total, Lower(-term)) : new(Operation.Add, total, Lower(term)));
        }

        return total;
    }

    // Only the varying factors can make a share 0: I·(1 − exp(−μτ))/μ at μ = 0 must stay undefined, for its limit is not 0.
    private int LowerProduct(Expr product)
    {
        if (product.HasMinus)
        {
            return Append(new(Operation.Negate, Lower(-product)));
        }

        int coefficient = -1, above = -1, below = -1;
        foreach (Expr factor in product.Factors())
        {
            if (factor is Power { Exponent: Number { Value.IsNegative: true } } divisor)
            {
                below = Times(below, Lower(Expr.Pow(divisor.Base, -divisor.Exponent)));
                continue;
            }

            int value = Lower(factor);
            ref int group = ref constant[value] ? ref coefficient : ref above;
            group = Times(group, value);
        }

        if (below >= 0 && above < 0)
        {
            return Append(new(constant[below] ? Operation.Divide : Operation.Share, coefficient < 0 ? Literal(1) : coefficient, below));
        }

        return Times(coefficient, below < 0 ? above : Append(new(Operation.Share, above, below)));
    }

    private int LowerPower(Power power)
    {
        int @base = Lower(power.Base);
        if (power.Exponent.AsInteger() is int whole and > 0 and <= LargestUnrolledPower)
        {
            return Raise(whole);
        }

        bool isRoot = power.Exponent is Number number && number.Value == new Fraction(1, 2);
        return Append(isRoot ? new(Operation.Sqrt, @base) : new(Operation.Power, @base, Lower(power.Exponent)));

        int Raise(int exponent) =>
            exponent == 1 ? @base : exponent % 2 == 1 ? Times(Raise(exponent - 1), @base) : Times(Raise(exponent / 2), Raise(exponent / 2));
    }

    private int LowerCall(Call call)
    {
        if (call.Function == Function.Pi)
        {
            return Literal(Math.PI);
        }

        int first = Operand(0);
        if (call.Function is not (Function.Min or Function.Max))
        {
            return Append(new(Operation.Call, first, Operand(1), Operand(2), call.Function));
        }

        for (int i = 1; i < call.Operands.Count; i++)
        {
            first = Append(new(Operation.Call, first, Operand(i), Function: call.Function));
        }

        return first;

        int Operand(int i) => i < call.Operands.Count ? Lower(call.Operands[i]) : -1;
    }

    private int Literal(double value) => Append(new(Operation.Number, Value: value));

    private int Times(int a, int b) => a < 0 ? b : b < 0 ? a : Append(new(Operation.Multiply, Math.Min(a, b), Math.Max(a, b)));

    private int Append(Instruction instruction)
    {
        if (!positions.TryGetValue(instruction, out int position))
        {
            positions[instruction] = position = instructions.Count;
            instructions.Add(instruction);
            constant.Add(instruction.HasOperands
                ? Fixed(instruction.A) && Fixed(instruction.B) && Fixed(instruction.C)
                : instruction.Operation is Operation.Number or Operation.Parameter);
        }

        return position;

        bool Fixed(int operand) => operand < 0 || constant[operand];
    }
}
