package org.argand.workbench.internal.validate;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Representation;
import org.argand.workbench.internal.widgets.Picker;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** The controls with which the kind of Kramers-Kronig test is chosen. */
final class TestChooser {
    private enum Test {
        AUTOMATIC("Automatic"),
        MU("Classic, μ below 0.85"),
        FIXED("Classic, fixed terms");

        private final String label;

        Test(String label) {
            this.label = label;
        }
    }

    private static final int USUAL_TERMS = 20;

    private final Picker<Test> tests;
    private final Picker<Representation> quantities;
    private final Composite termsRow;
    private final Spinner terms;
    private Test test = Test.AUTOMATIC;
    private Representation quantity = Representation.AUTO;

    TestChooser(Composite parent, Runnable changed) {
        tests = new Picker<>(parent, "Test", chosen -> {
            test = chosen;
            showTerms();
            changed.run();
        });
        termsRow = Ui.row(parent, 2);
        Ui.label(termsRow, "RC terms");
        terms = new Spinner(termsRow, SWT.BORDER);
        terms.setValues(USUAL_TERMS, 1, KramersKronig.MAX_TERMS, 0, 1, 5);
        terms.addListener(SWT.Selection, event -> changed.run());
        quantities = new Picker<>(parent, "Tested as", chosen -> {
            quantity = chosen;
            changed.run();
        });
        reset();
    }

    /** Goes back to the automatic test. */
    void reset() {
        test = Test.AUTOMATIC;
        quantity = Representation.AUTO;
        tests.offer(List.of(Test.values()), one -> one.label, test);
        quantities.offer(
                List.of(Representation.values()),
                one -> one == Representation.AUTO
                        ? "The better one"
                        : one.name().charAt(0) + word(one).substring(1),
                quantity);
        showTerms();
    }

    private static String word(Representation representation) {
        return representation.name().toLowerCase(Locale.ROOT);
    }

    private void showTerms() {
        Ui.setShown(termsRow, test == Test.FIXED);
    }

    /** As the workflow {@code validate} takes them. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        if (quantity != Representation.AUTO) {
            settings.put("representation", word(quantity));
        }
        switch (test) {
            case MU -> settings.put("mu", "0.85");
            case FIXED -> settings.put("terms", String.valueOf(terms.getSelection()));
            default -> {}
        }
        return settings;
    }
}
