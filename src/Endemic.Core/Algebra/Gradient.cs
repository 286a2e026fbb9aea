namespace Endemic.Algebra;

/// <summary>The derivatives of one expression by all its names, in floating point and in one backward pass.</summary>
internal sealed class Gradient
{
    private readonly Dictionary<Expr, Node> nodes = [];
    private readonly List<Node> order = [];
    private readonly Func<string, double> valueOf;

    /// <param name="expr">Without delays.</param>
    public Gradient(Expr expr, Func<string, double> valueOf)
    {
        this.valueOf = valueOf;
        Visit(expr).Slope = 1;

        // A branch that is not taken has no slope, and may have no value.
        foreach (Node node in Enumerable.Reverse(order).Where(node => node.Slope != 0))
        {
            for (int k = 0; k < node.Operands.Length; k++)
            {
                node.Operands[k].Slope += node.Operands[k].Part is Number ? 0 : node.Slope * Partial(node, k);
            }
        }
    }

    public double this[string name] => nodes.GetValueOrDefault(new Symbol(name))?.Slope ?? 0;

    private static double Partial(Node node, int k) => node.Part switch
    {
        Sum => 1,
        Product => node.Operands.Where((_, other) => other != k).Aggregate(1.0, (product, factor) => product * factor.Value),
        _ => Evaluate(Alone(node).Differentiate($"{k}"), node),
    };

    // The node's operation on names that are the positions of its operands.
    private static Expr Alone(Node node) =>
        node.Part.With([.. node.Operands.Select((operand, k) => operand.Part is Number ? operand.Part : new Symbol($"{k}"))]);

    private static double Evaluate(Expr inPositions, Node node) =>
        inPositions.Evaluate(position => node.Operands[int.Parse(position, CultureInfo.InvariantCulture)].Value);

    private Node Visit(Expr part)
    {
        if (!nodes.TryGetValue(part, out Node? node))
        {
            nodes[part] = node = new(part, [.. part.Operands.Select(Visit)]);
            node.Value = part switch
            {
                Sum => node.Operands.Sum(term => term.Value),
                Product => node.Operands.Aggregate(1.0, (product, factor) => product * factor.Value),
                Number or Symbol => part.Evaluate(valueOf),
                _ => Evaluate(Alone(node), node),
            };
            order.Add(node);
        }

        return node;
    }

    private sealed class Node(Expr part, Node[] operands)
    {
        public Expr Part => part;

        public Node[] Operands => operands;

        public double Value { get; set; }

        public double Slope { get; set; }
    }
}
