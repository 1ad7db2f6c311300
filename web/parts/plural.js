/**
 * A number with its noun.
 * @param {number | string} count
 * @param {string} one
 * @param {string} [many]
 */
export const plural = (count, one, many = `${one}s`) =>
  `${count.toLocaleString("en")} ${String(count) === "1" ? one : many}`;
