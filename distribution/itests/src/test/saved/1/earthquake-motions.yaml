dodai: 1
title: Synthetic level 2 motions and a sliding block
analyses:
  spectrum:
    record: {synthetic: {motion: level2-type2, ground: I, count: 1}}
    design: {motion: level2-type2, ground: I}
    periods: [0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 3, 5]
  sliding-block:
    ky: 0.2
    record: {synthetic: {motion: level2-type2, ground: I, count: 1}}
