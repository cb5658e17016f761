/** Randomness is always passed in, so that a seed replays a run. fast-check's `Random` fits. */
export interface Dice {
  /** From `min` to `max`, both included. */
  nextInt(min: number, max: number): number;
}

export function pick<T>(dice: Dice, items: readonly T[]): T {
  return items[dice.nextInt(0, items.length - 1)];
}

/** `items` in a random order, in which heavier ones tend to come first. Weights are whole and positive. */
export function shuffle<T>(
  dice: Dice,
  items: readonly T[],
  weigh: (item: T) => number = () => 1,
): T[] {
  if (items.length < 2) return items.slice();
  const rest = items.slice();
  const weights = items.map(weigh);
  const shuffled: T[] = [];
  let total = weights.reduce((a, b) => a + b, 0);
  while (rest.length > 1) {
    let i = 0;
    for (let ticket = dice.nextInt(1, total); ticket > weights[i]; i++) ticket -= weights[i];
    shuffled.push(rest[i]);
    total -= weights[i];
    rest.copyWithin(i, i + 1).pop();
    weights.copyWithin(i, i + 1).pop();
  }
  return shuffled.concat(rest);
}

/** `parts` positive numbers that add up to `total`, where there is room for that. */
export function split(dice: Dice, total: number, parts: number): number[] {
  if (parts === 0) return [];
  const spare = Math.max(0, total - parts);
  if (parts === 1) return [1 + spare];
  if (parts === 2) {
    const cut = dice.nextInt(0, spare);
    return [1 + cut, 1 + spare - cut];
  }
  const cuts = Array.from({ length: parts - 1 }, () => dice.nextInt(0, spare));
  const bounds = [0, ...cuts.sort((a, b) => a - b), spare];
  return bounds.slice(1).map((bound, i) => 1 + bound - bounds[i]);
}

/** Dice for choices that one number is to replay. Park and Miller's generator is enough for that. */
export function diceFrom(seed: number): Dice {
  const MODULUS = 2 ** 31 - 1;
  let state = (Math.abs(seed) % (MODULUS - 1)) + 1;
  return {
    nextInt(min, max) {
      state = (state * 48_271) % MODULUS;
      return min + (state % (max - min + 1));
    },
  };
}
