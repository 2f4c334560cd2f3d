import java.nio.file.Path;
import java.util.Map;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.formats.DataFiles;

/** Fits a Randles cell to a file, with Argand as plain jars. */
public final class FitOneFile {
    public static void main(String[] args) {
        var catalog = Catalog.fromClassPath();
        var spectrum = new DataFiles(catalog).spectra(Path.of(args[0])).subList(0, 1);
        var result =
                Job.of(Context.of(catalog), "fit", Map.of("circuit", "randles")).run(spectrum);
        var rct = result.fits().getFirst().estimate("Rct");
        System.out.println("Rct = " + rct.value() + " +- " + rct.stderr() + " ohm");
    }
}
