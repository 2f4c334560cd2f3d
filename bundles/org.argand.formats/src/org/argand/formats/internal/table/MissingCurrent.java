package org.argand.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Notice;

/** Supplies the current of a potentiostat's table that has only time and potential, where the rest of it tells. */
public final class MissingCurrent {
    private MissingCurrent() {}

    /** From the charge passed in each step, or else the set current; with nothing controlled, the circuit was open. */
    public static void supply(Block block, List<Notice> notices) {
        List<Role> roles = block.titles().stream().map(Title::role).toList();
        if (roles.contains(Role.CURRENT) || roles.contains(Role.FREQUENCY) || !roles.contains(Role.TIME)) {
            return;
        }
        Column time = block.column(roles.indexOf(Role.TIME));
        int charge = block.find("dq/mA.h");
        int control = block.find("control/mA");
        if (charge >= 0) {
            Column steps = block.column(charge);
            double[] milliampere = IntStream.range(0, block.size())
                    .mapToDouble(row -> steps.number(row) == 0
                            ? 0
                            : 3600
                                    * steps.number(row)
                                    / (row == 0 ? Double.NaN : time.number(row) - time.number(row - 1)))
                    .toArray();
            block.append("I/mA", new Column(milliampere));
            notices.add(
                    Notice.info("the file has no current; it was computed as the charge of each step over its time"));
        } else if (control >= 0) {
            block.append("I/mA", block.column(control));
            notices.add(Notice.info("the file has no measured current; the set current stands for it"));
        } else if (block.titles().stream().noneMatch(title -> title.text().startsWith("control/"))) {
            block.append("I/A", new Column(new double[block.size()]));
            notices.add(Notice.info("the file has no current; it was taken as 0, as at open circuit"));
        }
    }
}
