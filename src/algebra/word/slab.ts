/** A run of residues in a typed array that others may share. */
export interface Words {
  readonly data: Int32Array;
  readonly start: number;
  readonly length: number;
}

// A typed array of its own costs more than most operations on a short polynomial, so short ones share slabs.
// The garbage collector frees a slab with its last polynomial.
const SLAB_WORDS = 8192;

let slab = new Int32Array(0);
let used = 0;

/** Fresh words, all zero. */
export function allocate(size: number): Words {
  const length = size | 0;
  if (length > SLAB_WORDS / 4) return { data: new Int32Array(length), start: 0, length };
  if (used + length > slab.length) {
    slab = new Int32Array(SLAB_WORDS);
    used = 0;
  }
  used += length;
  return { data: slab, start: used - length, length };
}

export function viewOf({ data, start, length }: Words): Int32Array {
  return data.subarray(start, start + length);
}

export function reversed(words: Words): Words {
  const out = allocate(words.length);
  const view = viewOf(out);
  view.set(viewOf(words));
  view.reverse();
  return out;
}
