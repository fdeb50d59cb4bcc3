package org.dodai.pile.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PunctuationTest {
    @Test
    void proseIsWidenedAndAFormulaIsNot() {
        assertThat(Punctuation.widen("H24(打込み杭)は慣用値で, 上下限(3~50)と min(N, 50) を用います"))
                .isEqualTo("H24（打込み杭）は慣用値で、上下限（3～50）と min(N, 50) を用います");
    }
}
