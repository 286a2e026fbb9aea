using Endemic.Compilation;
using Endemic.Models;

namespace Endemic.Simulation;

/// <summary>Knows which events are due, and carries them out one at a time, in the order of the file.</summary>
internal sealed class EventQueue
{
    private readonly RunningModel dynamics;
    private readonly CompiledEvent[] events;
    private readonly Evaluator arguments;
    private readonly Evaluator[] values;
    private readonly bool[] held, pending;
    private readonly double[]?[] whenTriggered;

    // A periodic event is next due at origin + (count + 1)·period, which gathers no rounding as repeated addition would.
    private readonly double[] origins, counts, periods, due;

    public EventQueue(RunningModel dynamics, double start)
    {
        (this.dynamics, events, arguments) = (dynamics, dynamics.Model.Events, new(dynamics.Model.EventArguments));
        values = Array.ConvertAll(events, happening => new Evaluator(happening.Values));
        int count = events.Length;
        (held, pending, whenTriggered) = (new bool[count], new bool[count], new double[count][]);
        (origins, counts, periods, due) = (new double[count], new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            (held[i], origins[i]) = (!events[i].Source.FiresAtStart, start);
        }
    }

    /// <summary>The time of the next event that is set by the clock.</summary>
    public double Next { get; private set; } = double.PositiveInfinity;

    public ModelEvent? Latest { get; private set; }

    /// <summary>Carries out the first event that is due, if there is one. The modes must be up to date.</summary>
    public bool FireNext(double time, double[] states)
    {
        if (events.Length == 0)
        {
            return false;
        }

        Review(time, states);
        int first = Array.IndexOf(pending, true);
        if (first < 0)
        {
            return false;
        }

        (pending[first], Latest) = (false, events[first].Source);
        double[] results = whenTriggered[first] ?? Values(first, time, states);
        for (int i = 0; i < results.Length; i++)
        {
            Instruction target = events[first].Targets[i];
            (target.Operation == Operation.State ? states : dynamics.Parameters)[target.A] =
                double.IsFinite(results[i]) ? results[i] : throw Problems.UndefinedValue(Latest.Assignments[i].Name, time);
        }

        dynamics.Work.Events++;
        return true;
    }

    private double[] Values(int index, double time, double[] states) =>
        values[index].Prepare(dynamics.Parameters).Evaluate(time, states, dynamics.LookBack(time, states));

    private void Review(double time, double[] states)
    {
        double[] now = arguments.Prepare(dynamics.Parameters).Evaluate(time, states, dynamics.LookBack(time, states));
        double slack = Clock.Slack(time);
        Next = double.PositiveInfinity;
        for (int i = 0; i < events.Length; i++)
        {
            Trigger trigger = events[i].Source.Trigger;
            if (trigger == Trigger.When)
            {
                if (now[i] != 0 && !held[i])
                {
                    pending[i] = true;
                    whenTriggered[i] = events[i].Source.UsesTriggerValues ? [.. Values(i, time, states)] : null;
                }

                pending[i] &= now[i] != 0 || !events[i].Source.IsFleeting;
                held[i] = now[i] != 0;
                continue;
            }

            if (!double.IsFinite(now[i]) || (trigger == Trigger.Every && now[i] <= 0))
            {
                throw Problems.BadEventTime(events[i].Source);
            }

            if (trigger == Trigger.At)
            {
                due[i] = counts[i] == 0 && now[i] >= time - slack ? now[i] : double.PositiveInfinity;
            }
            else
            {
                if (now[i] != periods[i])
                {
                    (origins[i], counts[i], periods[i]) = (origins[i] + counts[i] * periods[i], 0, now[i]);
                }

                due[i] = origins[i] + (counts[i] + 1) * periods[i];
            }

            if (due[i] <= time + slack)
            {
                pending[i] = true;
                (origins[i], counts[i]) = due[i] < time - slack ? (time, 0) : (origins[i], counts[i] + 1);
            }

            Next = Math.Min(Next, due[i]);
        }
    }
}
