package org.dodai.reliability.internal.simulation;

/**
 * Cuts samples into blocks: small ones first, so that an easy problem stops early, and large ones later, so that a long
 * run spends nothing on handing them out. The sizes are part of what a seed means.
 */
record BlockPlan(long samples, int smallest) {
    private static final int PER_TIER = 64;
    private static final int GROWTH = 8;
    private static final int TIERS = 3;

    long blocks() {
        long blocks = 0;
        long left = samples;
        for (int tier = 0; left > 0; tier++) {
            long size = sizeOfTier(tier);
            long taken = Math.min((left + size - 1) / size, tier == TIERS - 1 ? Long.MAX_VALUE : PER_TIER);
            blocks += taken;
            left -= taken * size;
        }
        return blocks;
    }

    int size(long block) {
        int tier = (int) Math.min(TIERS - 1, block / PER_TIER);
        long start = (block - (long) tier * PER_TIER) * sizeOfTier(tier);
        for (int earlier = 0; earlier < tier; earlier++) {
            start += PER_TIER * sizeOfTier(earlier);
        }
        return (int) Math.min(sizeOfTier(tier), samples - start);
    }

    private long sizeOfTier(int tier) {
        return tier == 0 ? smallest : GROWTH * sizeOfTier(tier - 1);
    }
}
