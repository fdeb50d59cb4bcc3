package org.dodai.soil.internal.borehole;

import java.util.List;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/** The holes of one file, in its order. There is at least one. */
public record Boreholes(List<Borehole> holes) {
    public Boreholes {
        holes = List.copyOf(holes);
    }

    /** Finds a hole. A file of several needs a name: the first is no better than the others. */
    Borehole hole(Optional<String> name) {
        if (name.isEmpty() && holes.size() == 1) {
            return holes.get(0);
        }
        Text names = Text.list(holes.stream().limit(40).map(Borehole::name).toList());
        String wanted = name.orElseThrow(() -> new InputException(Text.of(
                "the file has {0} holes; choose one with hole: {1}.",
                "ファイルに {0} 孔あります。hole で 1 つ選んでください: {1}。", holes.size(), names)));
        return holes.stream()
                .filter(hole -> hole.name().equals(wanted))
                .findFirst()
                .or(() -> holes.stream()
                        .filter(hole -> Cells.narrow(hole.name()).equals(Cells.narrow(wanted)))
                        .findFirst())
                .orElseThrow(() -> new InputException(Text.of(
                        "the file has no hole {0}; it has {1}.", "ファイルに孔 {0} はありません。あるのは {1} です。", wanted, names)));
    }
}
