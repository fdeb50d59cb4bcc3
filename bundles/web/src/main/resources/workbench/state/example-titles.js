// A case has one title, and those of the examples are in English.

/** @type {Record<string, string>} */
const TITLES = {
  "bias-factors": "宮田・中根の部分係数",
  bias: "杭の支持力式のバイアス",
  bridge: "9 本の杭に支持された高さ 10 m の橋脚",
  "bridge-capacity-design": "杭基礎を有する RC 橋脚のキャパシティデザイン（模擬ハザード曲線）",
  "bridge-time-history": "9 本の杭に支持された橋脚の時刻歴応答",
  "cantilever-wall": "盛土を支える高さ 6 m の逆 T 型擁壁",
  "centrifuge-wall": "遠心模型実験の擁壁 RW01",
  "earthquake-motions": "模擬レベル 2 地震動と剛体ブロックの滑動",
  "equal-energy": "エネルギー一定則による重力式擁壁と補強土壁の変位",
  "eurocode-calibration": "810 の設計状況によるユーロコードの荷重係数",
  "formula-from-load-tests": "40 件の模擬載荷試験から作る支持力式",
  "gravity-wall": "高さ 5 m の標準重力式擁壁",
  "load-combination": "3 つの変動荷重の組合せ係数",
  "load-factors": "荷重から部分係数まで（模擬データ）",
  "load-test": "節杭の載荷試験",
  "pile-formulas": "5 つの算定式による埋込み杭の比較",
  "pile-from-load-tests": "載荷試験から作った式による杭の設計",
  "pile-group": "場所打ち杭の群杭",
  pile: "ボーリング柱状図による節杭の設計",
  "rc-pier": "高さ 10 m の円形橋脚",
  "reinforced-wall-fhwa": "FHWA GEC 11 の計算例 E4・E7",
  "reinforced-wall": "盛土を支える高さ 6 m のジオグリッド補強土壁",
  "site-factor": "現場載荷試験を反映した抵抗係数",
  slope: "軟弱粘土上の盛土",
  "tie-rods": "冗長性のある 2 本のタイロッド",
  "wall-calibration": "標準重力式擁壁の滑動に対する部分係数",
  "wall-design": "高さ 5 m の重力式擁壁の底版幅",
  "wall-displacement": "高さ 5 m の重力式擁壁の残留変位",
  "wall-fragility": "高さ 5 m の重力式擁壁の地震リスク",
  "wall-sweep": "底版幅と信頼性の関係",
  "miyata-nakane/coulomb": "現行法（クーロン）による荷重・耐力係数設計",
  "miyata-nakane/k-stiffness": "K-stiffness 法による荷重・耐力係数設計",
};

/** @type {Record<string, string>} */
const WALLS = { gravity: "重力式", "inverted-t": "逆 T 型", leaning: "もたれ式" };

/**
 * @param {string} path
 * @returns {string | undefined}
 */
export function japaneseTitle(path) {
  const [, form, soil, height] = /^standard-walls.*\/(gravity|inverted-t|leaning)-(?:c(\d)-)?(\d+)m/.exec(path) ?? [];
  if (form) return `高さ ${height} m の標準${WALLS[form]}擁壁（${soil ? `土質 C${soil}` : "レベル 2 地震動"}）`;
  return TITLES[path.replace(/\.yaml$/, "")];
}
