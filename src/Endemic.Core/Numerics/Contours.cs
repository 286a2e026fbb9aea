namespace Endemic.Numerics;

/// <summary>The edge of a grid from node (I, J) to the next node across, or up.</summary>
internal sealed record GridEdge(int I, int J, bool IsVertical);

internal static class Contours
{
    /// <summary>
    /// Marching squares: the lines between nodes on one side and on the other, each as the edges that it crosses in order.
    /// </summary>
    /// <param name="side">Null for a node on neither.</param>
    public static List<List<GridEdge>> Of(int columns, int rows, Func<int, int, bool?> side)
    {
        bool IsCrossed(GridEdge edge) =>
            (side(edge.I, edge.J) ^ side(edge.I + (edge.IsVertical ? 0 : 1), edge.J + (edge.IsVertical ? 1 : 0))) == true;
        Dictionary<GridEdge, List<GridEdge>> links = [];
        for (int i = 0; i < columns - 1; i++)
        {
            for (int j = 0; j < rows - 1; j++)
            {
                GridEdge[] crossed =
                    Array.FindAll<GridEdge>([new(i, j, false), new(i + 1, j, true), new(i, j + 1, false), new(i, j, true)], IsCrossed);
                for (int k = 0; k < crossed.Length / 2 * 2; k++)
                {
                    links.TryAdd(crossed[k], []);
                    links[crossed[k]].Add(crossed[k ^ 1]);
                }
            }
        }

        // Open lines are walked from an end, and the loops that remain from anywhere.
        List<List<GridEdge>> lines = [];
        foreach (GridEdge start in links.Keys.OrderBy(edge => links[edge].Count).ToArray())
        {
            List<GridEdge> line = [start];
            while (links[line[^1]] is [var next, ..] onward)
            {
                onward.Remove(next);
                links[next].Remove(line[^1]);
                line.Add(next);
            }

            lines.AddRange(line.Count > 1 ? [line] : []);
        }

        return lines;
    }
}
