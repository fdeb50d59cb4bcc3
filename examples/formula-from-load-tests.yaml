# From synthetic load tests to a bearing formula, in the shape that Ogura, Hino and Karkee gave theirs. To save it:
#   dodai run examples/formula-from-load-tests.yaml --output examples/data/synthetic-formula.yaml
# pile-from-load-tests.yaml then designs a pile with it.
dodai: 1
title: A bearing formula from 40 synthetic load tests
analyses:
  pile-formula:
    title: Formula from synthetic load tests
    tip:
      any:
        data: data/synthetic-unit-resistances.csv
        where: {part: tip}
        through_origin: mean-ratio
        variance: proportional
        zero_below: 5
    shaft:
      sand:
        data: data/synthetic-unit-resistances.csv
        where: {part: shaft, soil: sand}
      clay:
        data: data/synthetic-unit-resistances.csv
        where: {part: shaft, soil: clay}
        variance: proportional
        pieces: [{up_to: 5}, {line: counted}]
      humus:
        data: data/synthetic-unit-resistances.csv
        where: {part: shaft, soil: humus}
        variance: proportional
        line: no-intercept
    whole_piles:
      data: data/synthetic-unit-resistances.csv
    safety_factor: 3
    load_cov: 0.1
    target_beta: 3
