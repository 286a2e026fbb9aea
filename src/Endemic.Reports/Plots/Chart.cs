using Endemic.Text;
using OxyPlot;

namespace Endemic.Reports.Plots;

/// <summary>Panels in a grid.</summary>
internal sealed class Chart(IReadOnlyList<Panel> panels, Locale locale) : Figure
{
    public const int MostPanels = 24;

    public IReadOnlyList<Panel> Panels => panels;

    public override double Width => Columns == 1 ? 640 : 380 * Columns;

    public override double Height => PanelHeight * Math.Ceiling((double)panels.Count / Columns);

    private int Columns => panels.Count switch { 1 => 1, <= 8 => 2, _ => 3 };

    private double PanelHeight => panels[0].Bars.Count > 0 ? 80 + 24 * panels.Max(panel => panel.Bars.Count) : panels.Count == 1 ? 400 : 270;

    public override void Draw(IRenderContext surface, string font)
    {
        for (int k = 0; k < panels.Count; k++)
        {
            IPlotModel model = PanelModel.Of(panels[k], font, locale);
            model.Update(updateData: true);
            model.Render(surface, new(k % Columns * Width / Columns, k / Columns * PanelHeight, Width / Columns, PanelHeight));
            if (((PlotModel)model).GetLastPlotException() is { } failure)
            {
                throw new ComputationException(new($"The figure could not be drawn: {failure.Message}", $"Gambar tidak dapat dibuat: {failure.Message}"));
            }
        }
    }
}
