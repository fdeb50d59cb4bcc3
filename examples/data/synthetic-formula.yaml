# Unit resistances in kPa, level beyond the strongest ground tested. Use it as  formula: {file: THIS-FILE}
title:
  en: 'Formula from synthetic load tests'
  ja: 'Formula from synthetic load tests'
source:
  en: '211 measurements in synthetic-unit-resistances.csv, by the method of Ogura, Hino and Karkee. k = 1.64, and β = 3.03 at a safety factor of 3 and a load COV of 0.1'
  ja: 'synthetic-unit-resistances.csv の実測値 211 個から小椋・日野・Karkee の方法で作成。k = 1.64、安全率 3・荷重の変動係数 0.1 で β = 3.03'
evidence: own
safety_factor: 3
short_term_safety_factor: 1.5 # twice the long-term load by custom; beta does not cover it
scatter: {bias: 1.416733, cov: 0.09231042, tests: 40}
valid_diameter: {min: 0.44, max: 0.65}
valid_length: {min: 8.5, max: 28}
tip:
  window: {above: 4, below: 1}
  soils:
    any:
      value: 'if(N < 5, 0, 154.2659 * min(N, 24.9))'
      valid_n: {max: 24.9}
shaft:
  soils:
    sand:
      value: '30.69423 + 4.483763 * min(N, 25.6)'
      valid_n: {min: 2.3, max: 25.6}
    clay:
      value: 'if(N <= 5, 31.18213 + 0.2243088 * N, -4.138852 + 7.288506 * min(N, 14.8))'
      valid_n: {min: 0.6, max: 14.8}
    humus:
      value: '3.693253 * min(N, 6.8)'
      valid_n: {min: 2.2, max: 6.8}
