package org.dodai.engine.internal.bind;

import java.util.List;
import org.dodai.api.data.DataFile;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;

/** What binding may draw on beyond the text of the case. */
public interface Sources {
    List<DistributionFamily> families();

    DataFile file(String name);

    /** Returns the moments of the distribution of this family that an analysis of the case has fitted. */
    Moments fit(String resultPath, String family);
}
