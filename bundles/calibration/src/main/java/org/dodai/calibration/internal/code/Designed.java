package org.dodai.calibration.internal.code;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.calibration.internal.sizing.Index;

/**
 * One member of the portfolio at one size.
 *
 * @param indices its β in each load case
 * @param beta the least of them: the loads take turns on one structure, so a safe case makes up for no other
 * @param misfit why the size is not the one at which the rule is just met; empty if it is
 */
record Designed(
        Portfolio.Member member, double size, Demands.Digest demands, List<Index> indices, double beta, Text misfit) {

    boolean isSampled() {
        return indices.stream().anyMatch(Index::isSampled);
    }
}
