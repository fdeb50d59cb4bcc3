package org.dodai.web.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReplyProperties {
    @Property(seed = "1", tries = 300)
    void noNameBreaksOutOfTheHeader(
            @ForAll String name,
            @ForAll @net.jqwik.api.constraints.Chars({'"', '\r', '\n', ';', '/', '\\', '%'}) String marks) {
        assertThat(Reply.empty(200).savedAs(marks + name, "csv").headers().get("Content-Disposition"))
                .matches("attachment; filename=\"[\\w .-]*\\.csv\"; filename\\*=UTF-8''[\\w%.-]*\\.csv");
    }
}
