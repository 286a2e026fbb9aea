using System.Text;
using System.Text.Json;
using Endemic.Algebra;
using Endemic.Cli.Shell;
using Endemic.Language;
using Endemic.Models;
using Endemic.Simulation;
using Endemic.Text;

namespace Endemic.Cli.Verbs;

internal sealed class SimulateVerb() : Verb(
    "simulate",
    new("Compute the time course, as CSV.", "Hitung simulasi numerik, sebagai CSV."),
    CommonOptions.Model,
    [Points, At, Show, .. SolverOptions.All, .. CommonOptions.OfModel])
{
    private static readonly VerbOption Points = new("--points", "N", new(
        "The number of evenly spaced rows, both ends included.", "Banyaknya baris berjarak sama, termasuk kedua ujungnya."));

    private static readonly VerbOption At = new("--at", "1,5,10", new(
        "Give rows at just these times.", "Tulis baris hanya pada waktu ini."));

    private static readonly VerbOption Show = new("--show", "I,N", new(
        "The columns: states, definitions or expressions.", "Kolom: kompartemen, definisi, atau ekspresi."))
    {
        Repeatable = true,
    };

    public override ExitStatus Run(Invocation invocation)
    {
        if (invocation.Has(At) && invocation.Has(Points))
        {
            throw new BadInputException(new("Give --at or --points, not both.", "Berikan --at atau --points, jangan keduanya."));
        }

        Model model = invocation.LoadModel();
        SimulationOptions options = SolverOptions.Read(invocation) with
        {
            Points = invocation.WholeNumber(Points, 2, 10_000_000),
            Times = invocation.Numbers(At),
            Outputs = invocation.Items(Show) is string[] shown ? Outputs(shown, model) : null,
        };
        TimeCourse course = Simulator.Run(model, options, invocation.Cancellation);
        foreach (Localized warning in course.Warnings)
        {
            invocation.Warn(warning);
        }

        double[] times = [.. course.Times];
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteJson(json, times, course));
        }
        else
        {
            invocation.Write(output => Csv.Write(output, ["t", .. course.Names], [times, .. course.Columns], invocation.Cancellation));
        }

        return ExitStatus.Done;
    }

    /// <summary>A column is headed as it was asked for, in ASCII, and appears once. Time always comes first.</summary>
    private static List<Output> Outputs(string[] shown, Model model)
    {
        List<Output> outputs = [];
        HashSet<string> headers = [Symbol.Time.Name];
        foreach (string text in shown)
        {
            Expr value = EpiReader.ParseExpression(text, model);
            string header = Ascii.IsValid(text) && !text.AsSpan().ContainsAny('\\', '{') ? text : value.ToString();
            if (headers.Add(header))
            {
                outputs.Add(new(header, value));
            }
        }

        return outputs;
    }

    private static void WriteJson(Utf8JsonWriter json, double[] times, TimeCourse course)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        WriteColumn("t", times);
        json.WriteStartObject("series");
        for (int i = 0; i < course.Names.Count; i++)
        {
            WriteColumn(course.Names[i], course.Columns[i]);
        }

        json.WriteEndObject();
        json.WriteEndObject();

        void WriteColumn(string name, double[] values)
        {
            json.WriteStartArray(name);
            foreach (double value in values)
            {
                json.WriteNumberValue(value);
                if (json.BytesPending > 1 << 16)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
        }
    }
}
