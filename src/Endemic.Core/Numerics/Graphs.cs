namespace Endemic.Numerics;

internal static class Graphs
{
    /// <summary>
    /// The strongly connected components, each in ascending order. A component comes after those that it has edges to.
    /// Tarjan (1972), with an explicit path so that a long chain cannot overflow the call stack.
    /// </summary>
    public static List<int[]> StronglyConnected(int count, Func<int, int, bool> hasEdge)
    {
        const int Unseen = 0, Placed = int.MaxValue;
        List<int[]> components = [];
        int[] order = new int[count], lowest = new int[count], nextTarget = new int[count], path = new int[count], open = new int[count];
        int seen = 0, depth = 0, openCount = 0;
        for (int root = 0; root < count; root++)
        {
            if (order[root] == Unseen)
            {
                Enter(root);
            }

            while (depth > 0)
            {
                int node = path[depth - 1], target = nextTarget[node]++;
                if (target == count)
                {
                    Leave(node);
                }
                else if (target != node && order[target] != Placed && hasEdge(node, target))
                {
                    if (order[target] == Unseen)
                    {
                        Enter(target);
                    }

                    lowest[node] = Math.Min(lowest[node], order[target]);
                }
            }
        }

        return components;

        void Enter(int node)
        {
            order[node] = lowest[node] = ++seen;
            path[depth++] = open[openCount++] = node;
        }

        void Leave(int node)
        {
            depth--;
            if (lowest[node] < order[node])
            {
                lowest[path[depth - 1]] = Math.Min(lowest[path[depth - 1]], lowest[node]);
                return;
            }

            int first = Array.LastIndexOf(open, node, openCount - 1);
            int[] component = open[first..openCount];
            openCount = first;
            Array.Sort(component);
            components.Add(component);
            foreach (int member in component)
            {
                order[member] = Placed;
            }
        }
    }
}
