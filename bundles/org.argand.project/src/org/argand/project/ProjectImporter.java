package org.argand.project;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.project.internal.ProjectArchive;

/** Reads a project as a data file: its datasets in order, with their masks applied and their current fits. */
public final class ProjectImporter implements Importer {
    /** The condition that carries a dataset's name in the project. */
    public static final String NAME = "dataset";

    @Override
    public Match recognise(Source source) {
        if (ProjectArchive.startsProject(source.head())) {
            return Match.CERTAIN;
        }
        // A project whose start is damaged is still best explained as one.
        return source.name().endsWith(ProjectDocument.EXTENSION) ? Match.LIKELY : Match.NO;
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        Project project = load(source);
        if (project.datasets().isEmpty()) {
            throw new InputException("the project holds no measurements; add some with 'argand import'");
        }
        return project.datasets().stream()
                .map(dataset -> named(project, dataset))
                .toList();
    }

    private static Project load(Source source) throws IOException {
        InputStream in = source.open();
        try (in) {
            return EditableModel.read(in).state().project();
        } catch (IOException e) {
            throw new InputException(ProjectReader.damage(e, source.path().flatMap(ProjectReader::goodBackup)), e);
        }
    }

    /** A dataset as a command gets it. */
    static Measurement named(Project project, Dataset dataset) {
        Conditions conditions = dataset.conditions().with(NAME, dataset.name());
        return project.input(dataset)
                .withConditions(dataset.sampleId()
                        .flatMap(project::find)
                        .map(sample -> conditions.with(Conditions.SAMPLE, sample.name()))
                        .orElse(conditions));
    }
}
