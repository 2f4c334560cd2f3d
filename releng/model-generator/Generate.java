import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes a bundle's {@code src-gen} afresh from its {@code model/project.ecore}, with EMF's generator and no IDE. */
public final class Generate {
    public static void main(String[] arguments) throws IOException {
        Path bundle = Path.of(arguments[0]).toRealPath();
        EcorePlugin.getPlatformResourceMap().put("bundle", URI.createFileURI(bundle + "/"));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI ecore = URI.createPlatformResourceURI("bundle/model/project.ecore", true);
        GenModel model = options((EPackage) resources.getResource(ecore, true).getContents().get(0));
        resources.createResource(ecore.trimFileExtension().appendFileExtension("genmodel")).getContents().add(model);

        delete(bundle.resolve("src-gen"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        Diagnostic outcome = generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }

    private static GenModel options(EPackage source) {
        GenModel model = GenModelFactory.eINSTANCE.createGenModel();
        model.initialize(List.of(source));
        model.setModelName("Project");
        model.setModelDirectory("/bundle/src-gen");
        model.setCopyrightText("Generated from model/project.ecore. Do not edit; see docs/projects.md.");
        model.setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
        model.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        model.setSuppressInterfaces(true);
        model.setImportOrganizing(true);
        model.setCanGenerate(true);
        GenPackage generated = model.getGenPackages().get(0);
        generated.setBasePackage("org.argand.project.internal");
        generated.setPrefix("Model");
        generated.setClassPackageSuffix("");
        generated.setAdapterFactory(false);
        return model;
    }

    private static void delete(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
