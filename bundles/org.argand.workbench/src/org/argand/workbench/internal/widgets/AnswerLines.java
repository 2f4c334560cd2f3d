package org.argand.workbench.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.workflow.Result;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What a page has found, in words: the answer, the warnings, and quieter details. Each can be copied. */
public final class AnswerLines {
    private final Label answer;
    private final Label rest;
    private final Label warnings;
    private final Label details;

    /** With the details in a place of their own, which may be the same. */
    public AnswerLines(Composite parent, Composite forDetails) {
        answer = Ui.paragraph(parent, "");
        answer.setFont(Fonts.bold());
        rest = Ui.paragraph(parent, "");
        warnings = Ui.tinted(Ui.paragraph(parent, ""), Theme::warning);
        details = Ui.hint(forDetails, "");
        for (Label label : List.of(answer, rest, warnings, details)) {
            Ui.setShown(label, false);
            Ui.contextMenu(
                    label,
                    menu -> Ui.menuItem(
                            menu,
                            "Copy",
                            () -> Ui.copy(label.getDisplay(), label.getText().replace("&&", "&"))));
        }
    }

    /** The first line of the answer stands out. */
    public void show(String said, List<String> cautions, List<String> more) {
        Ui.setText(answer, said.lines().findFirst().orElse(""));
        Ui.setText(rest, said.lines().skip(1).collect(Collectors.joining("\n")));
        Ui.setText(warnings, cautions.stream().map(text -> "⚠ " + text).collect(Collectors.joining("\n")));
        Ui.setText(details, String.join("\n\n", more));
    }

    /** The texts of a result's notices of one level. */
    public static List<String> notices(Result result, Notice.Level level) {
        return result.notices().stream()
                .filter(notice -> notice.level() == level)
                .map(Notice::text)
                .toList();
    }
}
