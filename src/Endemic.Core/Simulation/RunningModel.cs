using Endemic.Compilation;

namespace Endemic.Simulation;

/// <summary>A compiled model in one run: its present parameters and modes, and the past that its delays look back on.</summary>
internal sealed class RunningModel
{
    private readonly Evaluator rates, outputs, lags, histories;
    private readonly Past past;
    private readonly double[] initials;
    private readonly double start;
    private Evaluator? jacobian;
    private double shortestLag, longestLag;

    public RunningModel(CompiledModel model, double start, double[] parameters, double[] initials)
    {
        (Model, this.start, this.initials) = (model, start, initials);
        Parameters = new double[parameters.Length + model.TimedSwitches.Count + model.StateSwitches.Count];
        parameters.CopyTo(Parameters, 0);
        (rates, outputs, lags) = (new(model.Rates, patience: 0), new(model.Outputs), new(model.Lags));
        histories = new Evaluator(model.Histories).Prepare(Parameters);
        (past, Step, Delayed) = (new(Size), new(Size), new double[model.Delays.Count]);
        Step.Cover(start, start);
        Prepare(start);
    }

    public CompiledModel Model { get; }

    public int Size => initials.Length;

    /// <summary>The parameters, then the modes. Call <see cref="Prepare"/> after changing any.</summary>
    public double[] Parameters { get; }

    public double[] Lags => lags.Results;

    /// <summary>The step under way. A delay shorter than the step reads its latest estimate from here.</summary>
    public Segment Step { get; }

    public WorkCounts Work { get; } = new();

    public bool StepExceedsLag => Step.Length > shortestLag + Clock.Slack(Step.End);

    private double[] Delayed { get; }

    public void Prepare(double time)
    {
        rates.Prepare(Parameters);
        outputs.Prepare(Parameters);
        jacobian?.Prepare(Parameters);
        if (Delayed.Length == 0)
        {
            shortestLag = double.PositiveInfinity;
            return;
        }

        lags.Prepare(Parameters).Evaluate(time, initials, Delayed);
        (shortestLag, longestLag) = (double.PositiveInfinity, Model.LagsCanChange ? double.PositiveInfinity : 0);
        for (int i = 0; i < Lags.Length; i++)
        {
            double lag = Lags[i] >= 0 && double.IsFinite(Lags[i]) ? Lags[i] : throw Problems.BadLag(Model.Delays[i], Lags[i]);
            (shortestLag, longestLag) = (lag > 0 ? Math.Min(shortestLag, lag) : shortestLag, Math.Max(longestLag, lag));
        }
    }

    public void Rates(double time, double[] states, double[] results)
    {
        Work.RateEvaluations++;
        rates.Evaluate(time, states, Delayed.Length == 0 ? Delayed : LookBack(time, states), results);
    }

    public void RoundingOfRates(double time, double[] states, double[] results) =>
        rates.EstimateRounding(time, states, LookBack(time, states), results);

    /// <summary>The entries at the places of <see cref="CompiledModel.Jacobian"/>.</summary>
    public double[] Jacobian(double time, double[] states)
    {
        Work.Jacobians++;
        jacobian ??= new Evaluator(Model.Jacobian.Values, patience: 100).Prepare(Parameters);
        return jacobian.Evaluate(time, states, LookBack(time, states));
    }

    /// <summary>Finite, and valid until the next call.</summary>
    public double[] Outputs(double time, double[] states)
    {
        double[] values = outputs.Evaluate(time, states, LookBack(time, states));
        for (int i = 0; i < values.Length; i++)
        {
            // Adding 0 turns −0 into 0.
            values[i] = double.IsFinite(values[i]) ? values[i] + 0.0 : throw Problems.UndefinedValue(Model.OutputNames[i], time);
        }

        return values;
    }

    /// <summary>The delayed states for a time within <see cref="Step"/>, valid until the next call.</summary>
    public double[] LookBack(double time, double[] states)
    {
        for (int i = 0; i < Delayed.Length; i++)
        {
            // Where the past jumps, the start of a step must see the value after the jump and its end the value before.
            int state = Model.DelayedStates[i];
            double then = time - Lags[i], nudge = 4 * Clock.Slack(Math.Abs(time) + Lags[i]);
            double side = time - Step.Start <= Step.End - time ? then + nudge : then - nudge;
            Delayed[i] = Lags[i] == 0 ? states[state]
                : side < start ? History(Math.Min(then, start), state)
                : side < Step.Start ? past.Find(side).At(then, state)
                : time == Step.Start ? states[state]
                : Step.At(then, state);
        }

        return Delayed;
    }

    /// <summary>Moves <see cref="Step"/> into the past.</summary>
    public void Commit()
    {
        if (Delayed.Length > 0)
        {
            past.Add(Step, Step.Start - longestLag);
        }

        Step.Cover(Step.End, Step.End);
    }

    private double History(double time, int state) =>
        Model.Model.States[state].History is null ? initials[state] : histories.Evaluate(time, initials, Delayed)[state];
}
