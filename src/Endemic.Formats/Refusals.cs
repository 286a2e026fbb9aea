using Endemic.Text;

namespace Endemic.Formats;

internal static class Refusals
{
    public static BadInputException CannotExpress(string target, Localized feature) => new(new(
        $"The model has {feature.English}, which is not supported in the export to {target}.",
        $"Model memiliki {feature.Indonesian}, yang tidak didukung dalam ekspor ke {target}."));
}
