// Places the cities' names on a map, so that none covers another name or a city. All measures are in pixels.

export type Point = readonly [number, number];

export interface Label {
  readonly city: number;
  readonly text: string;
  /** The point of the text, halfway up, that `anchor` names. */
  readonly at: Point;
  readonly anchor: "start" | "middle" | "end";
  /** For a name that stands away from its city, the end of the line that leads to it. */
  readonly leader?: Point;
}

export const FONT_SIZE = 14;
const LONGEST_NAME = 18;
const DOT = 3;
/** How far from its city a name may stand. Beyond the first, it gets a leader line. */
const DISTANCES = [5, 16, 28, 42, 60, 80];
/** Above, right, left and below come first, then the corners. */
const DIRECTIONS = [90, 0, 180, 270, 45, 135, 315, 225, 20, 160, 340, 200, 70, 110, 290, 250];

interface Box {
  readonly centre: Point;
  /** Half its width and half its height. */
  readonly half: Point;
}

/** The cities with the nearest neighbours choose first. A name for which there is no room is left out. */
export function placeLabels(names: readonly string[], points: readonly Point[], [width, height]: Point): Label[] {
  const dots = points.map((centre): Box => ({ centre, half: [DOT, DOT] }));
  const taken: Box[] = [];
  const isInside = ({ centre: [x, y], half }: Box): boolean =>
    x >= half[0] && x + half[0] <= width && y >= half[1] && y + half[1] <= height;
  const crowding = points.map(([x, y]) =>
    points.reduce((sum, [a, b]) => sum + 1 / (20 + Math.hypot(x - a, y - b)) ** 2, 0),
  );
  return [...points.keys()]
    .sort((a, b) => crowding[b] - crowding[a])
    .flatMap((city) => {
      const text = shortened(names[city]);
      const found = candidates(text, points[city]).find(
        ({ box, line }) =>
          isInside(box) &&
          !dots.some((dot) => overlap(box, dot)) &&
          !taken.some((other) => [box, ...line].some((part) => overlap(part, other))),
      );
      if (found === undefined) return [];
      taken.push(found.box, ...found.line);
      return { city, text, ...found.label };
    });
}

interface Candidate {
  readonly label: Omit<Label, "city" | "text">;
  readonly box: Box;
  /** The leader line, as a row of small boxes. */
  readonly line: readonly Box[];
}

function candidates(text: string, [x, y]: Point): Candidate[] {
  const half: Point = [widthOf(text) / 2 + 1, FONT_SIZE / 2 + 0.5];
  return DISTANCES.flatMap((distance, ring) =>
    DIRECTIONS.map((degrees): Candidate => {
      const [across, up] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const along = (length: number): Point => [x + length * across, y + length * up];
      const [side, level] = [across, up].map((part) => (Math.abs(part) < 0.5 ? 0 : Math.sign(part)));
      const end = along(distance);
      const at: Point = [end[0], end[1] + level * half[1]];
      const anchor = (["end", "middle", "start"] as const)[side + 1];
      const steps = Array.from({ length: ring && distance / 4 - 1 }, (_, i) => along(4 * i + 6));
      return {
        label: { at, anchor, leader: ring > 0 ? end : undefined },
        box: { centre: [at[0] + side * half[0], at[1]], half },
        line: steps.map((centre) => ({ centre, half: [1, 1] })),
      };
    }),
  );
}

function overlap(a: Box, b: Box): boolean {
  return [0, 1].every((axis) => Math.abs(a.centre[axis] - b.centre[axis]) < a.half[axis] + b.half[axis]);
}

/** No font is at hand to measure, so these are the widths of a wide one. */
function widthOf(text: string): number {
  const em = (character: string): number =>
    /[mwMW@%…\u2e80-\u{10ffff}]/u.test(character)
      ? 1
      : /[fijlrtI .,']/.test(character)
        ? 0.38
        : /\p{Lu}/u.test(character)
          ? 0.72
          : 0.63;
  return FONT_SIZE * [...text].reduce((sum, character) => sum + em(character), 0);
}

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}
