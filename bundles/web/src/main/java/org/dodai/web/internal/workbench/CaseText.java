package org.dodai.web.internal.workbench;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;

/** Decodes a saved case as the engine does, by handing it to the engine as a data file. */
final class CaseText implements Analysis {
    private static final Input<DataFile> FILE = Input.file("file");
    private static final String ID = "text";

    private CaseText() {}

    /** Returns {@code text}, and {@code warnings} if the encoding was not certain. */
    static Fields of(Case saved) {
        Case reading = Case.of(saved.name(), "{dodai: 1, analyses: {text: {file: YAML}}}")
                .withFile("YAML", saved.bytes());
        Fields data = Engine.of(List.of(new CaseText())).run(reading).data();
        return Fields.builder()
                .put("text", data.at("results", ID, "text").orElseThrow())
                .put("warnings", data.at("warnings").orElseThrow())
                .build();
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text title() {
        return Text.plain(ID);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(FILE);
    }

    @Override
    public Task prepare(Study study, Values options) {
        return execution -> Result.builder()
                .build(Fields.builder().put("text", options.get(FILE).text()).build());
    }
}
