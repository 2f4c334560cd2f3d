package org.argand.core.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a declaration says about a setting's field in a form. An empty text stands for what {@link SettingField} makes up. */
record Caption(
        String label,
        String help,
        String unit,
        List<String> choiceLabels,
        List<String> suggestions,
        @Nullable Offer offer,
        boolean ranges,
        boolean advanced) {
    static final Caption NONE = new Caption("", "", "", List.of(), List.of(), null, false, false);

    Caption withWords(String newLabel, String newHelp) {
        return new Caption(newLabel, newHelp, unit, choiceLabels, suggestions, offer, ranges, advanced);
    }

    Caption withUnit(String id) {
        return new Caption(label, help, id, choiceLabels, suggestions, offer, ranges, advanced);
    }

    Caption withLists(List<String> labels, List<String> suggested, @Nullable Offer offered) {
        return new Caption(label, help, unit, labels, suggested, offered, ranges, advanced);
    }

    Caption withRanges() {
        return new Caption(label, help, unit, choiceLabels, suggestions, offer, true, advanced);
    }

    Caption asAdvanced() {
        return new Caption(label, help, unit, choiceLabels, suggestions, offer, ranges, true);
    }
}
