using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Endemic.Benchmarks;

/// <summary>A workbench server, asked what the page asks when a slider moves.</summary>
internal sealed class SliderSession : IDisposable
{
    private readonly Process server;
    private readonly HttpClient client;
    private readonly string text;
    private readonly JsonNode[] parameters;

    public SliderSession(Tool tool, string example)
    {
        server = tool.Start($"serve {example} --no-open --port 0 --drafts artifacts/drafts");
        string address = server.StandardOutput.ReadLine() ?? throw new InvalidOperationException(server.StandardError.ReadToEnd());
        client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };
        text = (string)JsonNode.Parse(client.GetStringAsync("api/start").Result)!["given"]!["text"]!;
        JsonArray controls = JsonNode.Parse(Ask("api/model", new() { ["text"] = text }).Result)!["model"]!["controls"]!.AsArray();
        parameters = [.. controls.OfType<JsonNode>().Where(control => !(bool)control["isInitial"]! && (double)control["number"]! > 0)];
    }

    /// <summary>Moves one parameter, each in turn, to a new value, and waits for the findings and the drawn time course.</summary>
    public (double Milliseconds, double Megabytes) Update(int count)
    {
        JsonNode control = parameters[count % parameters.Length];

        // Steps of the golden ratio cover the middle half of the slider's travel, or a declared range, and never repeat.
        double share = count * 0.6180339887 % 1;
        double value = control["range"] is JsonArray range
            ? double.Lerp((double)range[0]!, (double)range[1]!, share)
            : (double)control["number"]! * Math.Pow(100, share - 0.5);
        JsonObject change = new()
        {
            ["name"] = (string)control["name"]!,
            ["value"] = value.ToString("0.00e0", CultureInfo.InvariantCulture),
            ["over"] = (string)control["value"]!,
        };
        JsonObject question = new() { ["text"] = text, ["changes"] = new JsonArray(change) };
        long start = Stopwatch.GetTimestamp();
        string[] answers = Task.WhenAll(Ask("api/views/findings", question), Ask("api/views/course", question)).Result;
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        server.Refresh();
        return Array.Find(answers, answer => JsonNode.Parse(answer)!["html"] is null) is string refusal
            ? throw new InvalidOperationException($"{change.ToJsonString()}: {refusal}")
            : (milliseconds, server.WorkingSet64 / 1e6);
    }

    public void Dispose()
    {
        client.Dispose();
        server.Kill();
        server.Dispose();
    }

    private async Task<string> Ask(string path, JsonObject question)
    {
        using StringContent content = new(question.ToJsonString());
        using HttpResponseMessage response = await client.PostAsync(path, content);
        return await response.Content.ReadAsStringAsync();
    }
}
