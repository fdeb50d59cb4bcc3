package org.dodai.engine.internal.jobs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * All that another process needs to make a job again. Its bytes pass between engines of one build, and are never saved.
 *
 * @param history the blocks of the analysis's earlier jobs
 * @param firstBlock the block of the job that is to be number 0
 */
public record Recipe(CaseCopy copy, String analysis, List<List<double[]>> history, long firstBlock) {
    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            copy.write(out);
            CaseCopy.put(out, analysis);
            out.writeInt(history.size());
            for (List<double[]> job : history) {
                out.writeInt(job.size());
                for (double[] block : job) {
                    out.writeInt(block.length);
                    for (double number : block) {
                        out.writeDouble(number);
                    }
                }
            }
            out.writeLong(firstBlock);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Recipe of(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            CaseCopy copy = CaseCopy.read(in);
            String analysis = CaseCopy.text(in);
            List<List<double[]>> history = new ArrayList<>();
            for (int jobs = in.readInt(); jobs > 0; jobs--) {
                List<double[]> job = new ArrayList<>();
                for (int blocks = in.readInt(); blocks > 0; blocks--) {
                    double[] block = new double[in.readInt()];
                    for (int i = 0; i < block.length; i++) {
                        block[i] = in.readDouble();
                    }
                    job.add(block);
                }
                history.add(job);
            }
            return new Recipe(copy, analysis, history, in.readLong());
        } catch (IOException e) {
            throw new IllegalArgumentException("These bytes are no recipe", e);
        }
    }
}
