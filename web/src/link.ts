/** The centre of the plot, and half its width. */
export type View = readonly [number, number, number];

/** What a link restores. It lies in the fragment, which no server sees. */
export interface State {
  curve: string;
  field: string;
  point?: number;
  view?: View;
}

export function readLink(): State | undefined {
  const values = new URLSearchParams(location.hash.slice(1));
  const curve = values.get("f");
  if (curve === null) return undefined;
  const [x, y, radius] = (values.get("view") ?? "").split(",").map(Number);
  const point = values.get("point") ?? "";
  return {
    curve,
    field: values.get("field") ?? "",
    point: /^\d+$/.test(point) ? Number(point) : undefined,
    view: [x, y, radius].every(Number.isFinite) && radius > 0 ? [x, y, radius] : undefined,
  };
}

export function linkTo({ curve, field, point, view }: State): string {
  const values = new URLSearchParams({ f: curve });
  if (field !== "") values.set("field", field);
  if (point !== undefined) values.set("point", `${point}`);
  if (view !== undefined) values.set("view", view.map((value) => Number(value.toPrecision(12))).join());
  return new URL(`#${values}`, location.href).href;
}
