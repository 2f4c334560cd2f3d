package org.argand.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Workflow;
import org.argand.workbench.internal.forms.FieldText;
import org.argand.workbench.internal.help.PageBlock.Paragraph;

/** A page made from what a workflow declares. For a plug-in's workflow it is all the help that there is. */
public final class WorkflowHelp {
    private WorkflowHelp() {}

    /** The manual's section on a workflow, or else its declaration. */
    public static HelpTopic topic(UserManual manual, String workflowId) {
        return manual.sectionOn(workflowId).map(HelpTopic.class::cast).orElse(new HelpTopic.Declaration(workflowId));
    }

    /** A broken plug-in's page shows its fault. */
    public static ManualPage page(UserManual manual, Catalog catalog, String workflowId) {
        try {
            Contribution<Workflow> workflow = catalog.require(ExtensionPoint.WORKFLOWS, workflowId);
            return ManualPage.titled(manual.home().file(), workflow.label(), blocks(manual, workflow));
        } catch (RuntimeException | LinkageError e) {
            return ManualPage.failed(manual.home().file(), e);
        }
    }

    private static List<PageBlock> blocks(UserManual manual, Contribution<Workflow> workflow) {
        List<PageBlock> blocks = new ArrayList<>();
        blocks.add(Paragraph.of(Prose.plain(workflow.description())));
        manual.sectionOn(workflow.id())
                .ifPresent(place -> blocks.add(Paragraph.of(Prose.link("Example and method", manual.link(place)))));
        blocks.add(Paragraph.of(
                Prose.plain("It takes " + workflow.get().inputs().describe() + ". In the terminal it is:")));
        blocks.add(new PageBlock.Listing(0, "", "argand " + workflow.id() + " --help"));
        if (!workflow.get().conditions().isEmpty()) {
            blocks.add(new PageBlock.Heading(2, "conditions", Prose.plain("Conditions")));
            workflow.get().conditions().forEach(use -> blocks.add(new Paragraph(1, "•", Prose.plain(use.describe()))));
        }
        List<List<Prose>> rows = new ArrayList<>();
        rows.add(List.of(Prose.plain("Setting"), Prose.plain("Meaning"), Prose.plain("Default")));
        for (Setting<?> setting : Job.settingsOf(workflow.get())) {
            rows.add(List.of(
                    Prose.plain(setting.field().label()),
                    Prose.plain(setting.field().help()),
                    Prose.plain(setting.defaultText()
                            .map(text -> FieldText.inWords(setting, text))
                            .orElse(setting.isRequired() ? "required" : ""))));
        }
        if (rows.size() > 1) {
            blocks.add(new PageBlock.Heading(2, "settings", Prose.plain("Settings")));
            blocks.add(new PageBlock.Cells(rows));
        }
        return blocks;
    }
}
