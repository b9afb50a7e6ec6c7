export type Role = "x" | "y" | "z" | "latitude" | "longitude" | "name" | "id" | "from" | "to";

function wordsFor(role: Role): string[] {
  return {
    x: "x xcoord xpos coordx posx easting rechtswert",
    y: "y ycoord ypos coordy posy northing hochwert",
    z: "z zcoord zpos coordz posz",
    latitude: "lat latitude latitud latitudine breite breitengrad широта 纬度 緯度",
    longitude: "lon lng long longitude longitud longitudine lange laenge langengrad laengengrad долгота 经度 経度",
    name: "name label title city town place location stop address nom nombre ort stadt",
    id: "id index idx no nr num number node #",
    from: "from source origin",
    to: "to target destination",
  }[role].split(" ");
}

/** The columns whose heading names `role`: those that say nothing else, or failing that those like `stop_lat`. */
export function columnsFor(role: Role, headings: readonly string[]): number[] {
  const wanted = wordsFor(role);
  const words = headings.map(wordsOf);
  const naming = [...words.keys()].filter((column) => words[column].some((word) => wanted.includes(word)));
  const plain = naming.filter((column) => words[column].length === 1);
  return plain.length > 0 ? plain : naming;
}

/** Whether separate headings name the two roles. */
export function namesBoth(first: Role, second: Role, headings: readonly string[]): boolean {
  const [firsts, seconds] = [columnsFor(first, headings), columnsFor(second, headings)];
  return firsts.some((column) => !seconds.includes(column)) && seconds.length > 0;
}

export function namesCoordinates(headings: readonly string[]): boolean {
  return namesBoth("x", "y", headings) || namesBoth("latitude", "longitude", headings);
}

/** In lower case, without accents or a unit in brackets, and cut at camel case. */
function wordsOf(heading: string): string[] {
  const plain = heading.normalize("NFKD").replace(/\p{M}|[([][^()[\]]*[)\]]/gu, "");
  return (
    plain
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}#]+/gu) ?? []
  );
}
