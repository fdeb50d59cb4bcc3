import { t } from "../language.js";
import { html } from "../screen.js";
import { brief } from "./notation.js";

const WIDTH = 200;
const HEIGHT = 44;

/**
 * A sketch of a density, with its middle 90% shaded and a line at the nominal value.
 * @param {Density | undefined} density
 */
export function densityPicture(density) {
  if (!density) return html`<figure class="density"></figure>`;
  const { x, y, low, high, nominal } = density;
  const [from, to] = [Math.min(x[0], nominal), Math.max(x[x.length - 1], nominal)];
  const peak = Math.max(...y) || 1;
  const across = (/** @type {number} */ value) =>
    (to > from ? 1 + ((WIDTH - 2) * (value - from)) / (to - from) : WIDTH / 2).toFixed(1);
  const outline = (/** @type {number} */ left, /** @type {number} */ right) => {
    const points = x.flatMap((value, i) =>
      value < left || value > right ? [] : `${across(value)},${(HEIGHT - ((HEIGHT - 2) * y[i]) / peak).toFixed(1)}`,
    );
    return [`${across(left)},${HEIGHT}`, ...points, `${across(right)},${HEIGHT}`].join(" ");
  };
  const moments = t(
    `Mean ${brief(density.mean, 4)}, standard deviation ${brief(density.sd, 3)}`,
    `平均値 ${brief(density.mean, 4)}、標準偏差 ${brief(density.sd, 3)}`,
  );
  return html`<figure class="density" title=${moments}>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" role="img" aria-label=${moments}>
      <polygon class="middle" points=${outline(low, high)}></polygon>
      <polygon class="curve" points=${outline(x[0], x[x.length - 1])}></polygon>
      <path class="nominal" d="M${across(nominal)} 0V${HEIGHT}"></path>
    </svg>
    <figcaption>
      <span>5% <b>${brief(low, 4)}</b></span>
      <span>${t("nominal", "公称")} <b>${brief(nominal, 4)}</b></span>
      <span>95% <b>${brief(high, 4)}</b></span>
    </figcaption>
  </figure>`;
}
