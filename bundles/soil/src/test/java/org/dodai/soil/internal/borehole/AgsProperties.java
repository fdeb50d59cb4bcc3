package org.dodai.soil.internal.borehole;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AgsProperties {
    /** Commas and quotes in a description never shift the fields after it. */
    @Property(tries = 200, seed = "3")
    void aQuotedFieldComesBackWhole(@ForAll("descriptions") String description, @ForAll boolean windows) {
        String text =
                "\"GROUP\",\"GEOL\"\n\"HEADING\",\"LOCA_ID\",\"GEOL_DESC\",\"GEOL_TOP\",\"GEOL_BASE\"\n\"DATA\",\"A\",\""
                        + description.replace("\"", "\"\"") + "\",\"1.5\",\"2\"\n";
        AgsRow row = new AgsGroups("log", windows ? text.replace("\n", "\r\n") : text)
                .rows("GEOL")
                .get(0);
        assertThat(row.text("GEOL_DESC"))
                .isEqualTo(description.replace('\n', ' ').strip());
        assertThat(row.number("GEOL_TOP")).isEqualTo(1.5);
    }

    @Provide
    Arbitrary<String> descriptions() {
        return Arbitraries.strings().withChars("a \",\n").ofMaxLength(12);
    }
}
