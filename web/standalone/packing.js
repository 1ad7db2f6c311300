// A run's data as short text that is safe inside HTML. Gzip does badly on coordinates, so the JSON's
// numbers are first dealt into columns by the text before them, and each becomes a difference.

const NUMBER = /(0|[1-9]\d{0,8})/;

/**
 * The name of the column for the number that follows a piece of text.
 * @param {number[]} order
 * @param {number} index
 */
const columnAfter = (order, index) => `${order[index - 2]} ${order[index - 1]} ${order[index]}`;

/**
 * @param {BlobPart} content
 * @param {CompressionStream | DecompressionStream} stream
 */
const through = (content, stream) => new Response(new Blob([content]).stream().pipeThrough(stream));

/** @param {unknown} data */
export async function pack(data) {
  const parts = JSON.stringify(data).split(NUMBER);
  const between = parts.filter((_, i) => i % 2 === 0);
  const pieces = [...new Set(between)];
  const places = new Map(pieces.map((piece, place) => [piece, place]));
  const order = between.map((piece) => Number(places.get(piece)));
  /** @type {Record<string, number[]>} */
  const columns = {};
  for (let i = 0; i < order.length - 1; i++) {
    const name = columnAfter(order, i);
    columns[name] ??= [];
    columns[name].push(Number(parts[2 * i + 1]));
  }
  for (const [name, column] of Object.entries(columns)) {
    columns[name] = column.map((number, i) => number - (column[i - 1] ?? 0)).reverse();
  }
  const zipped = through(JSON.stringify([pieces, order, columns]), new CompressionStream("gzip"));
  const bytes = new Uint8Array(await zipped.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text what `pack` gave */
export async function unpack(text) {
  const bytes = Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
  /** @type {[string[], number[], Record<string, number[]>]} */
  const [pieces, order, columns] = await through(bytes, new DecompressionStream("gzip")).json();
  /** @type {Record<string, number>} */
  const latest = {};
  const parts = order.map((place, i) => {
    if (i === order.length - 1) return pieces[place];
    const name = columnAfter(order, i);
    latest[name] = (latest[name] ?? 0) + Number(columns[name].pop());
    return pieces[place] + latest[name];
  });
  return JSON.parse(parts.join(""));
}
