package org.argand.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.argand.core.UsageException;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R0                          | R0
            ' R0 - p ( R1 , CPE1 ) '    | R0-p(R1,CPE1)
            W1-Ws1-Wo1-C1-CPE1          | W1-Ws1-Wo1-C1-CPE1
            R-p(R,Q)                    | R0-p(R1,CPE1)
            R_s-p(R_ct,C_1)             | R_s-p(R_ct,C_1)
            R(RQ)W                      | R0-p(R1,CPE1)-W1
            R(Q(RW))                    | R0-p(CPE1,R1-W1)
            [R(Q[R(RC)])]               | R0-p(CPE1,R1-p(R2,C1))
            R(Q(R(RC)))                 | R0-p(CPE1,R1-p(R2,C1))
            LR(RCPE)WoO                 | L1-R0-p(R1,CPE1)-Wo1-Ws1
            RC                          | R0-C1
            rc                          | R0-p(R1,C1)
            R(RC)T                      | R0-p(R1,C1)-Wo1
            R0-T1                       | R0-T1
            T1                          | T1
            R_0-p(R_1,C_1)-Gs_1-La0     | R_0-p(R_1,C_1)-Gs_1-La0
            R-Levie(R,p(R,Q))           | R0-Levie1(R1,p(R2,CPE1))
            R-RCPE-RCPE-CPE             | R0-p(R1,CPE1)-p(R2,CPE2)-CPE3
            Randles                     | R0-p(R1-W1,C1)
            """)
    void readsBothNotationsAndModels(String text, String expected) {
        assertEquals(expected, Lab.circuit(text).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            R0-p(R1,C1      | position 5: this bracket is never closed
            R0 - p(R1)      | position 6: a parallel group needs at least two
            R(R)            | position 2: a parallel group needs at least two
            R0-p(R1,C1))    | position 12: ')' closes no bracket
            R0-X1           | position 4: 'X' is no element
            R0-R0           | position 4: R0 is used twice
            R0-             | position 4: an element is expected
            R(RQ            | position 2: this bracket is never closed
            """)
    void namesThePositionOfAMistake(String text, String expected) {
        String message =
                assertThrows(UsageException.class, () -> Lab.circuit(text)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void refusesTextPastTheLimits() {
        assertThrows(UsageException.class, () -> Lab.circuit("(".repeat(900) + "R" + ")".repeat(900)));
        assertThrows(UsageException.class, () -> Lab.circuit("R".repeat(100_000)));
    }
}
