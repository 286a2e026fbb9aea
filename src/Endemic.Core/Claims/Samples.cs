using Endemic.Algebra;
using Endemic.Analyses;
using Endemic.Models;
using Endemic.Text;

namespace Endemic.Claims;

/// <summary>
/// A seeded sequence of admissible parameter values: the model's own, the ends of ranges, then wide ranges, every other one at or close to
/// an edge.
/// </summary>
/// <param name="edges">Expressions in the parameters at whose zeros something changes, such as R0 − 1.</param>
internal sealed class Samples(Analysis origin, Expr[] edges)
{
    private const int MostTries = 200;

    private static readonly double[] Distances = [0.3, 0, 0.05, 1e-2, 1e-3, 1e-5, 1e-8];

    private readonly List<Instance?> drawn = [];
    private readonly Random random = new(2002);
    private readonly Parameter[] parameters = [.. origin.Model.Parameters];
    private readonly Assignment[][] fixedDraws = [[], .. origin.Model.Parameters.Where(parameter => parameter.Range is not null)
        .SelectMany(parameter =>
            (Assignment[][])[[new(parameter.Name, parameter.Range!.Low)], [new(parameter.Name, parameter.Range.High)]])];

    private readonly Tape[] tapes =
        Array.ConvertAll(edges, edge => new Tape([.. origin.Model.Parameters.Select(parameter => parameter.Name)], [edge]));

    public int FixedCount => fixedDraws.Length;

    /// <summary>Null if no admissible values turned up.</summary>
    public Instance? this[int index]
    {
        get
        {
            while (drawn.Count <= index)
            {
                origin.Cancellation.ThrowIfCancellationRequested();
                drawn.Add(drawn.Count < fixedDraws.Length ? At(fixedDraws[drawn.Count])
                    : Enumerable.Range(0, MostTries).Select(_ => At(Draw(drawn.Count))).FirstOrDefault(found => found is not null));
            }

            return drawn[index];
        }
    }

    /// <summary>The model with these values; null if they are not admissible.</summary>
    public Instance? At(IEnumerable<Assignment> values)
    {
        Model model = origin.Model.WithValues(values);
        Dictionary<string, Expr> known = model.ParameterValues();
        ExactPoint point = new(name => known.TryGetValue(name, out Expr? value) ? ExactPoint.Empty[value] : Real.Unknown);
        bool InRange(Parameter parameter) => parameter.Range is not { } range
            || ((point[parameter.Name] - Real.Of(range.Low)).Sign >= 0 && (point[parameter.Name] - Real.Of(range.High)).Sign <= 0);
        try
        {
            return model.Parameters.All(InRange)
                && model.Assumptions.All(assumption => point.Holds(origin.Dynamics.Expand(assumption)) == true)
                && origin.Dynamics.Lags.All(lag => point[lag].Sign >= 0)
                    ? new(new(model, origin.Infection, origin.Cancellation))
                    : null;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private List<Assignment> Draw(int index)
    {
        double decades = 1 + index / 2 % 3;
        bool absolute = index % 8 >= 6;
        Fraction[] values = Array.ConvertAll(parameters, parameter =>
        {
            if (parameter.Range is { } range)
            {
                return range.Low + (range.High - range.Low) * new Fraction(Math.Clamp(random.Next(-1, 22), 0, 20), 20);
            }

            double present = parameter.Value.Evaluate();
            bool isLag = origin.Dynamics.Lags.Any(lag => lag.Mentions(parameter.Name));
            return isLag && random.Next(8) == 0 ? Fraction.Zero
                : Rationals.Round(
                    (absolute || present <= 0 ? 1 : present) * Math.Pow(10, (isLag ? 1.5 : decades) * (2 * random.NextDouble() - 1)), 1);
        });
        if (index % 2 == 1 && edges.Length > 0)
        {
            MoveToEdge(values, random.Next(edges.Length), Distances[index / 2 % Distances.Length] * (random.Next(2) == 0 ? -1 : 1));
        }

        return [.. parameters.Select((parameter, k) => new Assignment(parameter.Name, values[k]))];
    }

    // Moves one parameter to just beside a zero of the edge, with no more digits than that takes.
    private void MoveToEdge(Fraction[] values, int edge, double distance)
    {
        int[] candidates =
            [.. Enumerable.Range(0, parameters.Length).Where(k => !values[k].IsZero && edges[edge].Mentions(parameters[k].Name))];
        random.Shuffle(candidates);
        foreach (int k in candidates)
        {
            double[] point = Array.ConvertAll(values, Rationals.ToDouble);
            if (Numerics.Bisection.PositiveZeros(tapes[edge].Along(point, k), point[k], stepsPerDecade: 1) is [double zero, ..])
            {
                values[k] = distance == 0
                    ? Rationals.Simplest(zero, 1e-14)
                    : Rationals.Round(zero * (1 + distance), 2 - (int)Math.Log10(Math.Abs(distance)));
                return;
            }
        }
    }
}
