# Architectural Institute of Japan. Unit resistances are in kPa.

--- # _aij-2019
source:
  en: Architectural Institute of Japan, Recommendations for Design of Building Foundations (2019)
  ja: 日本建築学会 建築基礎構造設計指針（2019）
note:
  en: The long term is the serviceability limit and the short term the damage limit. Where it appears, eta is the plugging ratio, 1 for a closed tip.
  ja: 長期は使用限界、短期は損傷限界です。eta は先端の閉塞効率で、閉端では 1 です。
evidence: secondary
safety_factor: 3
short_term_safety_factor: 1.5
uplift: {safety_factor: 3, short_term_safety_factor: 1.5, evidence: unconfirmed}
tip: {window: {above: 1, below: 1}, n_max: 100, mean_n_max: 60}

--- # aij-2019-cast-in-place
based_on: _aij-2019
title: {en: "AIJ 2019, cast in place", ja: 建築基礎構造設計指針 2019（場所打ち杭）}
tip:
  soils:
    sand: {value: 120 * N, max: 7500}
    clay: {value: 6 * cu, max: 7500}
shaft:
  soils:
    sand: {value: 3.3 * N, max: 165, uplift_ratio: 2 / 3}
    clay: {value: cu, max: 100}

--- # aij-2019-prebored
based_on: _aij-2019
title: {en: "AIJ 2019, prebored", ja: 建築基礎構造設計指針 2019（プレボーリング杭）}
tip:
  soils:
    sand: {value: 150 * N, max: 9000}
    clay: {value: 150 * N, max: 9000}
shaft:
  soils:
    sand: {value: 2.5 * N, max: 125, uplift_ratio: 2 / 3}
    clay: {value: cu, max: 125}

--- # aij-2019-inner-excavation
based_on: _aij-2019
title: {en: "AIJ 2019, inner excavation", ja: 建築基礎構造設計指針 2019（中掘り杭）}
tip:
  soils:
    sand: {value: 150 * N, max: 9000}
    clay: {value: 6 * cu, max: 9000}
shaft:
  soils:
    sand: {value: 1.5 * N, max: 75, uplift_ratio: 2 / 3}
    clay: {value: 0.4 * cu, max: 50}

--- # aij-2019-screw
based_on: _aij-2019
title: {en: "AIJ 2019, screw", ja: 建築基礎構造設計指針 2019（回転貫入杭）}
parameters: {eta: 1}
tip:
  soils:
    sand: {value: 150 * eta * N, max: 9000 * eta}
    clay: {value: 150 * eta * N, max: 9000 * eta}
shaft:
  soils:
    sand: {value: 2 * N, max: 100, uplift_ratio: 2 / 3}
    clay: {value: 0.5 * cu, max: 62.5}

--- # aij-2019-driven
based_on: _aij-2019
title: {en: "AIJ 2019, driven", ja: 建築基礎構造設計指針 2019（打込み杭）}
parameters: {eta: 1}
tip:
  window: {above: 1, below: 1, evidence: unconfirmed}
  soils:
    sand: {value: 300 * eta * N, max: 18000}
    clay: {value: 6 * cu, max: 18000, evidence: unconfirmed}
shaft:
  soils:
    sand: {value: 2 * N, max: 100, uplift_ratio: 2 / 3, evidence: unconfirmed}
    clay: {value: 0.8 * cu, max: 100, evidence: unconfirmed}
