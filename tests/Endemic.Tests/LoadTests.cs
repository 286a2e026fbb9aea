using System.Text;

namespace Endemic.Tests;

public class LoadTests
{
    [Fact]
    public void LoadReadsWindows1252()
    {
        string path = Path.GetTempFileName();
        try
        {
            // Latin-1 and Windows-1252 agree on the multiplication sign, a byte that is not valid UTF-8.
            File.WriteAllBytes(path, Encoding.Latin1.GetBytes("I' = -k*I\r\nk = 2 \u00D7 3\r\nI(0) = 1\r\n"));
            Assert.Equal(6, DiseaseModel.Load(path).Parameters["k"]);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
