dodai: 1
title: Load test on a nodular pile
analyses:
  load-test:
    data: data/synthetic-load-test.csv
    diameter: 0.5
    length: 15
    axial_stiffness: 3300000
    gauges:
      - {column: strain1, depth: 0.5}
      - {column: strain2, depth: 4, soil: clay, n: 3}
      - {column: strain3, depth: 9, soil: sand, n: 11}
      - {column: strain4, depth: 13.5, soil: sand, n: 16}
      - {column: strain5, depth: 14.5, soil: sand, n: 16}
    tip_depth: 14
    tip_n: 14
